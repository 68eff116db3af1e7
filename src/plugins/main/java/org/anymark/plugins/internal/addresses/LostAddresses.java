package org.anymark.plugins.internal.addresses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;

/** Reports the addresses of an earlier site that the current one loses, and the redirects that would keep them. */
public final class LostAddresses {
    private final PublishedSite now;
    private final SourcePages sources;
    private final AddressRules rules;
    private final RedirectSpelling spelling;
    private final Map<String, String> filesByLowerCase = new HashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<String> redirects = new ArrayList<>();

    public LostAddresses(PublishedSite earlier, PublishedSite now, SourcePages sources, AddressRules rules) {
        this.now = now;
        this.sources = sources;
        this.rules = rules;
        spelling = new RedirectSpelling(sources, rules);
        now.pages().forEach(page -> filesByLowerCase.put(page.file().toLowerCase(Locale.ROOT), page.file()));
        Map<String, List<Loss>> byFile = Comparison.losses(earlier, now, sources, rules).stream()
                .collect(Collectors.groupingBy(loss -> loss.address().file(), LinkedHashMap::new, Collectors.toList()));
        byFile.forEach(this::report);
        // A line for the original holds in every language.
        Set<String> all = new HashSet<>(redirects);
        redirects.removeIf(line -> {
            String language = sources.languageOf(line);
            return !language.isEmpty() && all.contains(line.substring(language.length()));
        });
    }

    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** Lines of YAML. */
    public List<String> redirects() {
        return redirects;
    }

    private void report(String file, List<Loss> losses) {
        Optional<String> obstacle = whyNoRedirectCanStandAt(file);
        if (obstacle.isEmpty()) {
            losses.forEach(loss -> redirects.add(spelling.line(loss)));
        }
        // That a page is nowhere says all about its anchors, but for those whose text is somewhere.
        boolean isPageNowhere =
                losses.get(0).address().anchor().isEmpty() && !losses.get(0).isFound();
        for (Loss loss : losses) {
            boolean isPage = loss.address().anchor().isEmpty();
            if (isPage || loss.isFound() || !isPageNowhere) {
                String message = describe(loss)
                        + obstacle.map(why -> "; no redirect can keep it, because " + why)
                                .orElse("");
                warnings.add(placeOf(loss).warning(isPage ? "lost-page" : "lost-anchor", message));
            }
        }
    }

    private Optional<String> whyNoRedirectCanStandAt(String file) {
        if (now.page(file).isPresent()) {
            return sources.isOurs(file) ? Optional.empty() : Optional.of("that file is published as it is");
        }
        return Optional.ofNullable(filesByLowerCase.get(file.toLowerCase(Locale.ROOT)))
                .map(other -> "it differs from " + other + " only in letter case");
    }

    private String describe(Loss loss) {
        String lost = "'" + loss.address().shown() + "' was published and is gone";
        if (!loss.isFound()) {
            return lost + ", and its text was not found";
        }
        return lost + "; it is now at '" + sources.languageOf(loss.successor().file())
                + spelling.newAddress(loss.successor()) + "'";
    }

    /** The page that lost an anchor, or else the one that has the text now. */
    private Location placeOf(Loss loss) {
        Optional<SourcePages.Source> page = sources.at(loss.address().file());
        if (page.isEmpty() && loss.isFound()) {
            page = sources.at(loss.successor().file());
        }
        return Location.startOf(page.flatMap(SourcePages.Source::file).orElse(rules.settingsFile()));
    }
}
