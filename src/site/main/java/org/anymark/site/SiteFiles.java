package org.anymark.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.imports.SettingsWriter;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.GitIgnore;
import org.anymark.core.internal.pipeline.configure.Request;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.SettingsFile;
import org.anymark.core.internal.pipeline.configure.SettingsReader;
import org.anymark.core.internal.theme.InterfaceWords;
import org.anymark.core.internal.theme.Layer;
import org.anymark.core.internal.theme.ShippedWords;
import org.anymark.core.internal.theme.Theme;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.Resources;
import org.anymark.site.support.SitePaths;

/**
 * Writes files into a site's folder for the user to edit, as the commands {@code new}, {@code migrate} and
 * {@code theme} do. No method overwrites a file, and each throws {@link SiteException} if it cannot do its work.
 */
public final class SiteFiles {
    private static final List<String> STARTER = List.of(
            "site.yml",
            "content/index.md",
            "content/guide/index.md",
            "content/guide/writing.md",
            "content/guide/publishing.md");

    /**
     * What {@link #migrate()} did.
     *
     * @param from the other tool's settings file
     * @param to the new {@code site.yml}
     * @param report what did not carry over
     */
    public record Migration(Path from, Path to, BuildResult report) {}

    private final Path folder;

    private SiteFiles(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Works on the site in this folder. */
    public static SiteFiles in(Path folder) {
        return new SiteFiles(folder);
    }

    /** The names that a site's settings file can have: {@code site.yml}, and those of the tools that are imported. */
    public static List<String> settingsNames() {
        return SettingsFile.allNames();
    }

    /** Writes the settings and a few pages of a new site. The folder need not exist, and must not hold a site. */
    public void create() {
        refuseExistingSite();
        String title = SitePaths.readableName(FileNames.name(folder));
        String titleAsMarkup = title.replaceAll("[\\\\`*_\\[\\]<>&#{}$~]", "\\\\$0");
        for (String name : STARTER) {
            String escaped = name.equals(SettingsFile.NAME) ? Escaping.scriptString(title) : titleAsMarkup;
            String text = Resources.text(SiteFiles.class, "starter/" + name).replace("$TITLE", escaped);
            write(folder.resolve(name), text.getBytes(UTF_8));
        }
        if (!Files.exists(folder.resolve(GitIgnore.NAME), NOFOLLOW_LINKS)) {
            write(folder.resolve(GitIgnore.NAME), (Folders.DEFAULT_OUTPUT + "/\n").getBytes(UTF_8));
        }
    }

    /** Writes the {@code site.yml} that says what the settings of another tool in the folder say. */
    public Migration migrate() {
        Path target = folder.resolve(SettingsFile.NAME);
        checkAbsent(target);
        Problems found = new Problems();
        Set<String> variables = new TreeSet<>();
        Function<String, Optional<String>> environment = name -> {
            variables.add(name);
            return Optional.ofNullable(System.getenv(name));
        };
        Table table = SettingsFile.translate(Request.of(folder), environment, found, new HashSet<>())
                .orElseThrow(() -> Location.startOf(folder)
                        .failure(
                                "nothing-to-migrate",
                                "this folder has no settings of another tool, such as mkdocs.yml or book.toml"));
        // A mistake is reported where it was made, and not in a file that the user has never seen.
        Settings settings = SettingsReader.read(Request.of(folder), table, found);
        write(target, SettingsWriter.write(table).getBytes(UTF_8));

        Problems report = new Problems();
        report.judgeBy(settings.checks().levels());
        report.addAll(found);
        if (!variables.isEmpty()) {
            report.note("site.yml does not read the environment; it has today's values or the defaults of "
                    + String.join(", ", variables));
        }
        return new Migration(settings.file(), target, new BuildResult(true, report, 0, Optional.empty()));
    }

    /** The layers of the site's theme, topmost first, and then the shipped themes that are not among them. */
    public List<ThemeLayer> themes() {
        List<Layer> inUse = theme(settings()).layers();
        List<ThemeLayer> layers = new ArrayList<>();
        inUse.forEach(layer -> layers.add(new ThemeLayer(layer, true)));
        for (String name : Layer.SHIPPED) {
            if (inUse.stream()
                    .noneMatch(layer -> layer.isShipped() && layer.name().equals(name))) {
                layers.add(new ThemeLayer(Layer.shipped(name), false));
            }
        }
        return List.copyOf(layers);
    }

    /**
     * Copies one file of the site's theme into its {@code theme} folder, where it replaces the original.
     *
     * @return the copy
     * @throws IllegalArgumentException with a message for the user, if the theme has no such file
     */
    public Path eject(String file) {
        Settings settings = settings();
        Theme theme = theme(settings);
        OptionalInt layer = theme.layerWith(file, 0);
        if (layer.isEmpty() && theme.assets().containsKey(file)) {
            throw new IllegalArgumentException(
                    "'" + file + "' is joined from smaller files; eject one of those, which 'theme list' shows");
        }
        if (layer.isEmpty()) {
            throw new IllegalArgumentException(
                    "the theme has no file '" + file + "'" + Nearest.hint(file, theme.fileNames()));
        }
        Path target = FileNames.resolve(settings.folders().theme(), file);
        Layer source = theme.layers().get(layer.getAsInt());
        byte[] content = requireNonNull(source.files().get(file));
        if (source.isShipped() && file.equals(InterfaceWords.FILE)) {
            // A copy of the English words would undo the translation.
            content = ShippedWords.translationInto(settings.language()).orElse(content);
        }
        write(target, content);
        return target;
    }

    /** New files would hide a site that is already there, even where they replace nothing. */
    private void refuseExistingSite() {
        String cure = "; try 'anymark-site serve' there, or name a new folder";
        List<String> signsOfASite = new ArrayList<>(SettingsFile.allNames());
        signsOfASite.addAll(Folders.USUAL_CONTENT);
        for (String name : signsOfASite) {
            if (Files.exists(folder.resolve(name), NOFOLLOW_LINKS)) {
                throw Location.startOf(folder.resolve(name))
                        .failure("exists", "this already exists, so nothing was written" + cure);
            }
        }
        if (Disk.holdsOwnPages(folder)) {
            throw Location.startOf(folder).failure("exists", "this folder has pages, so it is a site already" + cure);
        }
    }

    private Settings settings() {
        Request request = Request.of(folder);
        Problems ignored = new Problems();
        return SettingsReader.read(request, SettingsFile.read(request, ignored, new HashSet<>()), ignored);
    }

    private static Theme theme(Settings settings) {
        return Theme.load(settings, new Problems(), new HashSet<>(), note -> {});
    }

    private static void checkAbsent(Path file) {
        if (Files.exists(file, NOFOLLOW_LINKS)) {
            throw Location.startOf(file).failure("exists", "this file already exists, and was left as it is");
        }
    }

    private static void write(Path file, byte[] content) {
        checkAbsent(file);
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.write(file, content, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw Disk.cannot("write this file", file, e);
        }
    }
}
