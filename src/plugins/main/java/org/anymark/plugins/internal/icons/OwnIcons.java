package org.anymark.plugins.internal.icons;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.internal.shared.SafeMode;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;

/** The icons that a site brings: the SVG files in its theme's folder {@code icons}, and in the option {@code folders}. */
final class OwnIcons {
    private static final String THEME_FOLDER = "icons";
    private static final String EXTENSION = ".svg";
    private static final int DEEPEST_FOLDER = 8;

    /** A site may have thousands, so each is parsed when it is first used. */
    private final SortedMap<String, Lazy<Optional<Icon>>> icons = new TreeMap<>();

    OwnIcons(BuildStarted event) {
        for (Path folder : event.options().paths("folders")) {
            if (!Files.isDirectory(folder)) {
                event.report(event.options()
                        .locationOf("folders")
                        .warning(
                                IconLibrary.UNKNOWN,
                                "there is no folder '"
                                        + FileNames.relative(event.site().folder(), folder) + "' of icons"));
            }
            addFolder(folder, event);
        }
        for (String path : event.theme().filesIn(THEME_FOLDER)) {
            if (path.endsWith(EXTENSION)) {
                addThemeFile(path, event);
            }
        }
        // A safe build has none of the site's files in its theme.
        if (event.site().isSafe()) {
            addFolder(event.site().folder().resolve("theme").resolve(THEME_FOLDER), event);
        }
    }

    Optional<Icon> find(String name) {
        return Optional.ofNullable(icons.get(name)).flatMap(Lazy::get);
    }

    /** In the order of the alphabet. */
    List<String> names() {
        return List.copyOf(icons.keySet());
    }

    private void addThemeFile(String path, BuildStarted event) {
        Location place = event.theme().locationOf(path).orElseThrow();
        String fromFolder = path.substring(THEME_FOLDER.length() + 1);
        add(fromFolder, () -> event.theme().text(path).orElseThrow(), place, event);
    }

    private void addFolder(Path folder, BuildStarted event) {
        event.dependOn(folder);
        if (!Files.isDirectory(folder)) {
            return;
        }
        if (SafeMode.forbids(folder, event.site())) {
            event.report(Location.startOf(folder)
                    .warning("unsafe", "this leads outside the site's folder, so --safe reads no icons from it"));
            return;
        }
        try (Stream<Path> files = Files.walk(FileNames.real(folder), DEEPEST_FOLDER)) {
            for (Path file : files.sorted().toList()) {
                String name = FileNames.name(file);
                if (name.endsWith(EXTENSION) && !FileNames.isClutter(name) && Files.isRegularFile(file)) {
                    String path = FileNames.relative(FileNames.real(folder), file);
                    Path named = FileNames.resolve(folder, path);
                    add(path, () -> event.readText(named), Location.startOf(named), event);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            event.report(Location.startOf(folder).warning(IconLibrary.UNKNOWN, "this folder of icons cannot be read"));
        }
    }

    /** The file {@code brands/acme.svg} is the icon {@code brands-acme}. */
    private void add(String path, Supplier<String> file, Location place, BuildStarted event) {
        String text;
        try {
            text = file.get();
        } catch (SiteException e) {
            String reason = e.diagnostics().get(0).message();
            event.report(place.warning(IconLibrary.UNKNOWN, "this is not used as an icon: " + reason));
            return;
        }
        if (!text.contains("<svg")) {
            event.report(place.warning(IconLibrary.UNKNOWN, "this is not used as an icon: it has no <svg> element"));
            return;
        }
        String name = path.substring(0, path.length() - EXTENSION.length()).replace('/', '-');
        String words = Icon.wordsOf(SitePaths.name(path).replaceFirst("\\.svg$", ""));
        boolean isSafe = event.site().isSafe();
        icons.put(name, new Lazy<>(() -> OwnSvg.inline(name, text, isSafe).map(svg -> new Icon(name, words, svg))));
    }
}
