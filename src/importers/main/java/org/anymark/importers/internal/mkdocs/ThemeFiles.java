package org.anymark.importers.internal.mkdocs;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Translates the images, style sheets and scripts that the settings name, and the theme override that may hold them. */
final class ThemeFiles {
    /** The observables of Material's own script. Without them, a script fails on its first line. */
    private static final Pattern MATERIALS_API = Pattern.compile("\\b(document|location|viewport|keyboard)\\$\\s*\\.");

    /** The classes and attributes by which a script or a style sheet finds the parts of Material's page. */
    private static final Pattern MATERIALS_PAGE = Pattern.compile("(?<![\\w-])(data-md-[a-z]|md-(banner|clipboard|code"
            + "|container|content|copyright|footer|grid|header|logo|main|nav|search|sidebar|source|tabs|typeset|version)"
            + "(\\b|__))");

    private static final Pattern PRIMARY_COLOUR = Pattern.compile(
            "--md-primary-fg-color\\s*+:\\s*+(#(?:\\p{XDigit}{8}|\\p{XDigit}{6}|\\p{XDigit}{3,4})\\b|(?:rgb|hsl)a?\\([\\w.,%/ +-]++\\))");

    /** Material sets the palette's colour on the body. These selectors override that, and a bare {@code :root} does not. */
    private static final Pattern OVER_PALETTE =
            Pattern.compile(":root\\s*+>\\s*+(\\*|body)|\\[data-md-color-(scheme(?!=[\"']?slate)|primary)");

    private static final Pattern CSS_COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)");

    private final ConfigValue overrideFolder;
    private final ProjectImport imported;
    private final Project project;

    ThemeFiles(ConfigValue overrideFolder, ProjectImport imported) {
        this.overrideFolder = overrideFolder;
        this.imported = imported;
        this.project = imported.project();
    }

    /** Sets the logo or the favicon, which have the same keys in both tools. Returns whether there is one. */
    boolean setImage(ConfigValue image) {
        if (!image.isText() || !AddOn.isOn(image)) {
            return false;
        }
        imported.theme().set(image.key(), pathForSettings(image.text("")), image.location());
        return true;
    }

    void addStyleSheet(ConfigValue sheet) {
        if (!sheet.isSet()) {
            return;
        }
        String name = sheet.text("");
        imported.theme().list("css").add(pathForSettings(name), sheet.location());
        if (contains(name, MATERIALS_PAGE)) {
            String message = "the rules in '" + name + "' that aim at Material's classes have no effect";
            imported.noteOtherLooks(sheet.location(), message);
        }
    }

    void addScript(ConfigValue entry) {
        ConfigValue path = entry.isTable() ? entry.get("path") : entry;
        String name = path.text("");
        boolean isModule = entry.get("type").text("").equals("module") || name.endsWith(".mjs");
        entry.ignore("async", "defer");
        if (name.isEmpty()) {
            return;
        }
        if (isModule) {
            path.unsupported("the module script '" + name + "'", "it is not loaded");
        } else if (contains(name, MATERIALS_API)) {
            path.unsupported("the script '" + name + "'", "it needs Material's own script, so it is not loaded");
        } else {
            imported.theme().list("scripts").add(pathForSettings(name), path.location());
            if (contains(name, MATERIALS_PAGE)) {
                path.unsupported(
                        "what the script '" + name + "' does to Material's page",
                        "it is loaded, but the 'md-' elements that it looks for are not there");
            }
        }
    }

    /** An icon that we do not ship is a file in the override's folder {@code .icons}. */
    void setLogoIcon(ConfigValue icon) {
        String name = icon.text("");
        Optional<String> own = inOverride(".icons/" + name + ".svg");
        if (own.isPresent() || ExtraValues.SHIPPED_ICON.matcher(name).lookingAt()) {
            imported.theme().set("logo", own.orElse(name), icon.location());
        } else {
            imported.noteOtherLooks(icon.location(), "there is no icon '" + name + "', so the header has no logo");
        }
    }

    /** The colour that these style sheets give Material's header in its first scheme. */
    Optional<Palette.OwnColour> primaryColourIn(ConfigValue sheets) {
        for (ConfigValue sheet : sheets.items()) {
            String name = sheet.text("");
            if (contains(name, PRIMARY_COLOUR)) {
                String css =
                        project.readText(pathInProject(name), sheet.location()).orElse("");
                String rules = CSS_COMMENT.matcher(css).replaceAll("");
                Matcher colour = PRIMARY_COLOUR.matcher(rules);
                if (colour.find()) {
                    int brace = Math.max(0, rules.lastIndexOf('{', colour.start()));
                    String selector = rules.substring(rules.lastIndexOf('}', brace) + 1, brace);
                    return Optional.of(new Palette.OwnColour(
                            colour.group(1), OVER_PALETTE.matcher(selector).find()));
                }
            }
        }
        return Optional.empty();
    }

    private boolean contains(String name, Pattern text) {
        return !Urls.isExternal(name) && project.find(pathInProject(name), text).isPresent();
    }

    private String pathInProject(String name) {
        return inOverride(name).orElse(SitePaths.join(imported.content(), name));
    }

    private String pathForSettings(String name) {
        return inOverride(name).orElse(name);
    }

    /** MkDocs publishes the files of the theme override too, unless the pages' folder has one of the same name. */
    private Optional<String> inOverride(String name) {
        if (!overrideFolder.isSet() || Urls.isExternal(name)) {
            return Optional.empty();
        }
        String path = SitePaths.resolve("", overrideFolder.text("") + "/" + name);
        if (project.exists(path) && !project.exists(SitePaths.join(imported.content(), name))) {
            return Optional.of(path);
        }
        return Optional.empty();
    }
}
