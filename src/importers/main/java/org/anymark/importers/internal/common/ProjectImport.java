package org.anymark.importers.internal.common;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.importer.SettingsTable;
import org.anymark.site.model.Location;
import org.anymark.site.support.Urls;

/**
 * One project on its way into the settings, and the steps that every importer takes in the same way.
 *
 * @param content the folder of pages, from the project's folder
 */
public record ProjectImport(Project project, SettingsTable site, String content) {
    private static final Pattern LANGUAGE_TAG = Pattern.compile("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8}){0,6}");

    /** Starts with what the imported tools have in common: they copy HTML unread, and build past a missing file. */
    public static ProjectImport start(
            Project project, SettingsTable site, ConfigValue contentFolder, String usualFolder) {
        String content = contentFolder.text("").strip();
        if (content.isEmpty()) {
            content = usualFolder;
        }
        return start(project, site, content, contentFolder.location());
    }

    /** Starts in the same way, for a tool whose settings do not name the folder of pages. */
    public static ProjectImport start(Project project, SettingsTable site, String content, Location origin) {
        site.set("content", content, origin)
                .set("links", "output")
                .set("listings", false)
                .set("lenient", true)
                .set("checkHtml", false);
        return new ProjectImport(project, site, content);
    }

    /** Whether pages are where a site usually has them. Such a folder is not imported on a weaker sign than settings. */
    public static boolean hasUsualPages(Project project) {
        return project.hasPages("content") || project.hasPages("docs");
    }

    public SettingsTable theme() {
        return site.table("theme");
    }

    /** Turns on one of our plugins, after those that are on already, and returns its options. */
    public SettingsTable plugin(String name, Location origin) {
        return site.list("plugins").addNamed(name, origin);
    }

    public void setLevel(String code, String level) {
        site.table("diagnostics").set(code, level);
    }

    public void exclude(String pattern, Location origin) {
        site.list("exclude").addOnce(pattern, origin);
    }

    /** Sets a text, unless it is blank. */
    public void setText(String key, String text, Location origin) {
        if (!text.isBlank()) {
            site.set(key, text.strip(), origin);
        }
    }

    public Optional<Location> findInPages(Pattern text) {
        return project.findInPages(content, text);
    }

    /** Reports a missing feature once, at the first page that uses it, and not at all if none does. */
    public void reportWhereUsed(Pattern use, String what, String effect) {
        findInPages(use).ifPresent(first -> project.unsupported(first, what, "here and on other pages, " + effect));
    }

    /** Says that something will look different. Readers lose no content by it, so it is a note that fails nothing. */
    public void noteOtherLooks(Location location, String message) {
        project.warn(location, "looks", message);
        setLevel("looks", "note");
    }

    /** The value, if it is a full web address. Any other text is reported with this effect. */
    public Optional<String> webAddress(ConfigValue value, String effect) {
        String address = value.text("").strip();
        if (Urls.isWebAddress(address)) {
            return Optional.of(address);
        }
        if (!address.isEmpty()) {
            value.unsupported("a '" + value.key() + "' that is not a full web address", effect);
        }
        return Optional.empty();
    }

    /** Sets the language. The writing direction follows from it, so a direction that differs is reported. */
    public void setLanguage(ConfigValue language, ConfigValue direction) {
        String tag = language.text("").strip();
        if (LANGUAGE_TAG.matcher(tag).matches()) {
            site.set("language", tag, language.location());
        } else if (!tag.isEmpty()) {
            language.unsupported(
                    "the language '" + tag + "'", "pages are marked as English; write a tag such as en or pt-BR");
        }
        if (direction.isSet() && direction.text("").equals("rtl") != isWrittenRightToLeft(tag)) {
            direction.unsupported("'" + direction.key() + "'", "the writing direction follows the language");
        }
    }

    private static boolean isWrittenRightToLeft(String tag) {
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
        return locale.getDisplayLanguage(locale)
                .codePoints()
                .map(Character::getDirectionality)
                .anyMatch(direction -> direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
    }

    /** The other tool's projects often have a folder {@code theme}, whose files must not replace those of our theme. */
    public void leaveForeignThemeFolderAlone() {
        List<String> files = project.filesIn("theme");
        if (!files.isEmpty() && files.stream().noneMatch(file -> file.endsWith(".peb"))) {
            theme().set("overrides", false);
        }
    }
}
