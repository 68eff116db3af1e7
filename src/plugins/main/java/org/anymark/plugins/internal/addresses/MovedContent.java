package org.anymark.plugins.internal.addresses;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymark.plugins.internal.common.LinkTarget;
import org.anymark.site.model.Page;
import org.anymark.site.support.SitePaths;

/** Works out where in the current site an old page, and each of its sections, has gone. */
final class MovedContent {
    private final PublishedSite now;
    private final SourcePages sources;
    private final TextSearch text;
    private final Map<String, List<LinkTarget>> pagesByTitle = new HashMap<>();
    private final Map<String, List<LinkTarget>> pagesByName = new HashMap<>();
    private final Map<String, List<LinkTarget>> sectionsByHeading = new HashMap<>();

    /** @param wanted the old pages that will be asked about */
    MovedContent(Collection<PublishedPage> wanted, PublishedSite now, SourcePages sources) {
        this.now = now;
        this.sources = sources;
        List<PublishedPage> written = now.pages().stream()
                .filter(page -> sources.at(page.file())
                        .filter(source -> source.kind() == Page.Kind.CONTENT)
                        .isPresent())
                .toList();
        text = new TextSearch(wanted, written, sources);
        for (PublishedPage page : written) {
            add(pagesByTitle, page, page.title(), "");
            add(pagesByName, page, SitePaths.name(stemOf(page.file())), "");
            page.sections().forEach(section -> add(sectionsByHeading, page, section.heading(), section.anchor()));
        }
    }

    /** Where a page went whose address is gone. */
    Optional<LinkTarget> ofPage(PublishedPage old) {
        String stem = stemOf(old.file());
        return Stream.of(stem + ".html", SitePaths.join(stem, LinkTarget.INDEX))
                .filter(file -> sources.at(file)
                        .filter(source -> source.kind() == Page.Kind.CONTENT)
                        .isPresent())
                .map(LinkTarget::top)
                .findFirst()
                .or(() -> text.findPage(old).map(page -> startWithin(page, old)))
                .or(() -> theOnly(pagesByTitle, old, old.title()))
                .or(() -> theOnly(pagesByName, old, SitePaths.name(stem)));
    }

    /** The closest page above an address, for readers of a page that is nowhere. */
    LinkTarget above(String file) {
        String folder = stemOf(file);
        while (!folder.isEmpty()) {
            folder = SitePaths.folder(folder);
            String index = SitePaths.join(folder, LinkTarget.INDEX);
            if (sources.at(index).isPresent()) {
                return LinkTarget.top(index);
            }
        }
        return LinkTarget.top(LinkTarget.INDEX);
    }

    /**
     * Where each section went, by its old anchor. Those that are nowhere are left out.
     *
     * @param home the file that the old page has become, or an empty string
     */
    Map<String, LinkTarget> ofSections(PublishedPage old, String home) {
        List<Section> current = now.page(home).map(PublishedPage::sections).orElse(List.of());
        Map<String, LinkTarget> found = bySameHeading(old.sections(), current, home);
        for (Section section : old.sections()) {
            if (!found.containsKey(section.anchor())) {
                text.findSection(old, section, home).ifPresent(place -> found.put(section.anchor(), place));
            }
        }
        addByPosition(old.sections(), current, home, found);
        for (Section section : old.sections()) {
            // A header such as "Usage" is too common to tell anything, even if only one is left.
            if (!found.containsKey(section.anchor()) && section.heading().contains(" ")) {
                theOnly(sectionsByHeading, old, section.heading())
                        .ifPresent(place -> found.put(section.anchor(), place));
            }
        }
        return found;
    }

    /** Generators make different ids of the same header. Repeated headers pair up in order, if they are as many as before. */
    private static Map<String, LinkTarget> bySameHeading(List<Section> old, List<Section> current, String home) {
        Map<String, List<Section>> currentByHeading = current.stream().collect(Collectors.groupingBy(Section::heading));
        Map<String, LinkTarget> found = new HashMap<>();
        old.stream().collect(Collectors.groupingBy(Section::heading)).forEach((heading, before) -> {
            List<Section> after = currentByHeading.getOrDefault(heading, List.of());
            if (after.size() == before.size()) {
                for (int i = 0; i < before.size(); i++) {
                    found.put(
                            before.get(i).anchor(),
                            new LinkTarget(home, after.get(i).anchor()));
                }
            }
        });
        return found;
    }

    /** A title, or a header with no text of its own, was renamed if a new one stands before the same section. */
    private static void addByPosition(
            List<Section> old, List<Section> current, String home, Map<String, LinkTarget> found) {
        Map<LinkTarget, Integer> positions = new HashMap<>();
        for (int i = 0; i < current.size(); i++) {
            positions.put(new LinkTarget(home, current.get(i).anchor()), i);
        }
        Set<LinkTarget> taken = new HashSet<>(found.values());
        int following = current.size();
        for (int i = old.size() - 1; i >= 0; i--) {
            Section section = old.get(i);
            if (!found.containsKey(section.anchor())
                    && following > 0
                    && (i == 0 || section.text().size() == 0)) {
                LinkTarget before =
                        new LinkTarget(home, current.get(following - 1).anchor());
                if (taken.add(before)) {
                    found.put(section.anchor(), before);
                }
            }
            following = positions.getOrDefault(found.get(section.anchor()), 0);
        }
    }

    /** A page that became a part of another starts at a header of that one. */
    private LinkTarget startWithin(LinkTarget page, PublishedPage old) {
        PublishedPage holder = now.page(page.file()).orElseThrow();
        if (holder.title().equals(old.title())) {
            return page;
        }
        return text.findSection(old, old.sections().get(0), page.file())
                .filter(start -> start.file().equals(page.file()))
                .filter(start -> !start.anchor().equals(holder.sections().get(0).anchor()))
                .orElse(page);
    }

    /** {@code guide/install}, for both {@code guide/install.html} and {@code guide/install/index.html}. */
    private static String stemOf(String file) {
        return SitePaths.name(file).equals(LinkTarget.INDEX)
                ? SitePaths.folder(file)
                : SitePaths.withoutExtension(file);
    }

    private void add(Map<String, List<LinkTarget>> index, PublishedPage page, String key, String anchor) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(sources.languageOf(page.file()) + key, _ -> new ArrayList<>())
                    .add(new LinkTarget(page.file(), anchor));
        }
    }

    private Optional<LinkTarget> theOnly(Map<String, List<LinkTarget>> index, PublishedPage old, String key) {
        List<LinkTarget> found = index.getOrDefault(sources.languageOf(old.file()) + key, List.of());
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
