package org.anymark.core.internal.pipeline.discover;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.core.internal.base.disk.WindowsNames;
import org.anymark.core.internal.pipeline.configure.PathPatterns;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Tells the writer of files that were passed over, or published, against what was probably meant. */
final class ContentAdvice {
    private static final Pattern OTHER_MARKDOWN = Pattern.compile("(?i).+\\.(mdx|mdown|mkdn?|(md|markdown)\\.vm)");
    private static final Pattern OTHER_TEXT = Pattern.compile("(?i).+\\.(txt|text|rst|adoc|asciidoc|apt|org)");

    private ContentAdvice() {}

    static List<Diagnostic> about(List<SourceFile> pages, List<SourceFile> assets, Settings settings) {
        List<Diagnostic> advice = new ArrayList<>();
        for (SourceFile asset : assets) {
            Matcher name = OTHER_MARKDOWN.matcher(asset.path());
            if (name.matches()) {
                String message =
                        "a ." + name.group(1) + " file is not built as a page; rename it to .md, or exclude it";
                advice.add(Location.startOf(asset.location()).warning("not-a-page", message));
            }
        }
        advice.addAll(patternsFromTheSitesFolder(settings));
        // The other files of a software project are mostly no part of the site.
        advice.addAll(windowsNames(pages, settings.content().isSoftwareProject() ? List.of() : assets, settings));
        if (!settings.isImported()) {
            for (Setting pattern : settings.content().exclude().withTwoStarsInAName()) {
                missedFile(pattern, Stream.concat(pages.stream(), assets.stream()))
                        .ifPresent(advice::add);
            }
        }
        return advice;
    }

    /** Says why a folder with these files has no page. */
    static String whyNoPages(List<SourceFile> assets) {
        for (Pattern kind : List.of(OTHER_MARKDOWN, OTHER_TEXT)) {
            for (SourceFile asset : assets) {
                Matcher name = kind.matcher(asset.path());
                if (name.matches() && !SitePaths.name(asset.path()).matches("(?i)(licen[cs]e|notice|robots)\\..*")) {
                    return "there are no pages here, because pages end in .md or .markdown; ." + name.group(1)
                            + " files such as " + asset.path()
                            + " are not built unless 'extensions' in site.yml names them";
                }
            }
        }
        return "there are no pages here; add a .md file, name their folder as 'content' in site.yml,"
                + " or start a site with 'anymark-site new'";
    }

    /** A folder is reported once, and not for each file in it. */
    private static List<Diagnostic> windowsNames(List<SourceFile> pages, List<SourceFile> assets, Settings settings) {
        List<Diagnostic> warnings = new ArrayList<>();
        Set<String> folders = new HashSet<>();
        Stream.concat(pages.stream(), assets.stream()).forEach(file -> {
            windowsName(file.path(), file.location()).ifPresent(warnings::add);
            String folder = SitePaths.folder(file.path());
            while (!folder.isEmpty() && folders.add(folder)) {
                windowsName(folder, FileNames.resolve(settings.folders().content(), folder))
                        .ifPresent(warnings::add);
                folder = SitePaths.folder(folder);
            }
        });
        return warnings;
    }

    private static Optional<Diagnostic> windowsName(String path, Path location) {
        return WindowsNames.fault(SitePaths.name(path))
                .map(fault -> Location.startOf(location)
                        .warning("windows-name", "Windows cannot store this name, because " + fault + "; rename it"));
    }

    /** A pattern that is written from the site's folder matches nothing, and what it meant to hide gets published. */
    private static List<Diagnostic> patternsFromTheSitesFolder(Settings settings) {
        Path content = settings.folders().content();
        String prefix = FileNames.relative(settings.folder(), content);
        if (Files.exists(FileNames.resolve(content, prefix))) {
            return List.of();
        }
        String why = "' matches nothing, because patterns start inside the content folder; leave out '" + prefix + "/'";
        return settings.content().exclude().startingWith(prefix).stream()
                .map(pattern -> pattern.place().warning("wrong-value", "'" + pattern.text() + why))
                .toList();
    }

    /** Whoever writes {@code old/**.md} means the files in deeper folders too. */
    private static Optional<Diagnostic> missedFile(Setting pattern, Stream<SourceFile> published) {
        PathPatterns typed = PathPatterns.of(List.of(pattern));
        PathPatterns meant = PathPatterns.of(PathPatterns.withStarsAcrossFolders(pattern.text()).stream()
                .map(text -> new Setting(text, pattern.place()))
                .toList());
        return published
                .map(SourceFile::path)
                .filter(path -> meant.matches(path) && !typed.matches(path))
                .findFirst()
                .map(path -> pattern.place()
                        .warning(
                                "wrong-value",
                                "'" + pattern.text() + "' does not exclude " + path
                                        + ", because '**' crosses folders only between slashes, as in 'old/**/*.md'"));
    }
}
