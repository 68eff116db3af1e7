package org.anymark.core.internal.pipeline.publish.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.versions.ListedVersion;
import org.anymark.core.internal.base.versions.VersionList;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * Keeps the canonical links of versions from leading nowhere. {@code 1.0/whistle.html} names {@code latest/whistle.html}
 * as canonical. When {@code latest} moves to a version without that page, the old page and its sitemap get its own address.
 */
final class CanonicalLinks {
    private static final Pattern CANONICAL = Pattern.compile("<link rel=\"canonical\" href=\"([^\"]+)\"");
    private static final Pattern LIST_OF_PAGES = Pattern.compile("sitemap(-\\d+)?\\.xml|(.*/)?llms\\.txt");

    /** Where a version's full addresses start: the address of the output, and a folder in it. */
    private record Base(String root, String folder) {
        String address() {
            return root + Urls.encodePath(folder) + "/";
        }
    }

    private final Path output;
    private final Path scratch;
    private final List<String> changing;

    /** The pages that the changing folders had, each with its folder. */
    private final Set<String> pagesBefore = new HashSet<>();

    /** Made before these folders of the output are replaced or removed. */
    CanonicalLinks(Path output, Path scratch, List<String> changing) {
        this.output = output;
        this.scratch = scratch;
        this.changing = changing;
        for (String folder : changing) {
            pagesIn(folder).forEach(page -> pagesBefore.add(folder + "/" + page));
        }
    }

    /**
     * Called after the change. Other versions are opened only if a page has gone.
     *
     * @param built the folders that have new content
     */
    void mend(VersionList versions, List<String> built) throws IOException {
        Set<String> gone = new HashSet<>();
        for (String page : pagesBefore) {
            if (!Files.exists(at(page))) {
                gone.add(page.substring(page.indexOf('/') + 1));
            }
        }
        Set<String> known = new HashSet<>(changing);
        versions.versions().forEach(version -> known.addAll(version.folders()));
        for (ListedVersion version : versions.versions()) {
            for (String folder : version.folders()) {
                if (built.contains(folder)) {
                    mend(folder, pagesIn(folder), known);
                } else if (!gone.isEmpty()) {
                    mend(folder, gone, known);
                }
            }
        }
    }

    private void mend(String folder, Set<String> doubtful, Set<String> knownFolders) throws IOException {
        Base base = baseOf(folder, knownFolders).orElse(null);
        if (base == null) {
            return;
        }
        Set<String> ours = Manifest.read(at(folder), true);
        Set<String> lost = new HashSet<>(doubtful);
        lost.removeIf(page -> !ours.contains(page) || Files.exists(at(base.folder() + "/" + page)));
        if (lost.isEmpty()) {
            return;
        }
        for (String path : ours) {
            if (lost.contains(path) || LIST_OF_PAGES.matcher(path).matches()) {
                rewrite(at(folder + "/" + path), base, new Base(base.root(), folder), lost);
            }
        }
    }

    /** The home page's canonical link tells. A link is not opened, since its target is a version of its own. */
    private Optional<Base> baseOf(String folder, Set<String> knownFolders) throws IOException {
        if (!SitePaths.isPlain(folder)
                || !Files.isDirectory(at(folder), NOFOLLOW_LINKS)
                || !Files.isRegularFile(at(folder + "/index.html"))) {
            return Optional.empty();
        }
        Matcher canonical = CANONICAL.matcher(Files.readString(at(folder + "/index.html"), ISO_8859_1));
        if (!canonical.find()) {
            return Optional.empty();
        }
        String address = canonical.group(1);
        for (int end = address.lastIndexOf('/'); end > 0; end = address.lastIndexOf('/', end - 1)) {
            int start = address.lastIndexOf('/', end - 1) + 1;
            String name = Urls.decode(address.substring(start, end));
            if (knownFolders.contains(name) && SitePaths.isPlain(name)) {
                return Optional.of(new Base(address.substring(0, start), name));
            }
        }
        return Optional.empty();
    }

    /** Reads each byte as a character, so that all others stay as they are. */
    private void rewrite(Path file, Base from, Base to, Set<String> lost) throws IOException {
        if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            return;
        }
        Pattern address = Pattern.compile(Pattern.quote(from.address()) + "([^\\s\"<>)#?]*)");
        String text = address.matcher(Files.readString(file, ISO_8859_1)).replaceAll(found -> {
            String path = Urls.decode(found.group(1));
            boolean isLost = lost.contains(path) || lost.contains(path + "index.html");
            return Matcher.quoteReplacement(isLost ? to.address() + found.group(1) : found.group());
        });
        Path next = Files.createDirectories(scratch).resolve("mended");
        Files.move(Files.writeString(next, text, ISO_8859_1), file, ATOMIC_MOVE);
    }

    private Set<String> pagesIn(String folder) {
        Set<String> pages = Manifest.read(at(folder), true);
        pages.removeIf(path -> !path.endsWith(".html"));
        return pages;
    }

    private Path at(String path) {
        return FileNames.resolve(output, path);
    }
}
