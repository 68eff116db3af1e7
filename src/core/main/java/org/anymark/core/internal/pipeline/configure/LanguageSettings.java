package org.anymark.core.internal.pipeline.configure;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.support.SitePaths;

/**
 * The settings {@code language} and {@code languages}, and which of them one run of the pipeline makes.
 *
 * @param all the original, and then the translations
 * @param current the tag of the language that is being made
 */
public record LanguageSettings(List<Language> all, String current) {
    /** What a translation may set for itself. */
    private static final List<String> KEYS =
            List.of("name", "folder", "title", "description", "labels", "nav", "extra", "theme");

    /**
     * One language.
     *
     * @param name what it calls itself
     * @param own its lines in the long form of {@code languages}
     */
    public record Language(String tag, String name, Table own) {
        Language(String tag, Table own) {
            this(tag, nameOf(tag, own), own);
        }

        private static String nameOf(String tag, Table own) {
            Locale locale = Locale.forLanguageTag(tag);
            String name = locale.getDisplayName(locale);
            int first = name.offsetByCodePoints(0, Math.min(1, name.length()));
            return own.text("name", name.substring(0, first).toUpperCase(locale) + name.substring(first));
        }
    }

    /**
     * A path that names a language, by its first folder or before its extension.
     *
     * @param path without that name
     */
    public record Marked(String language, String path, boolean isByFolder) {}

    /** @param translation the language to make, or else the original */
    static LanguageSettings read(Table settings, Optional<String> translation) {
        String original =
                settings.get("language").map(value -> tagOf(value, "language")).orElse("en");
        List<Language> all = new ArrayList<>(List.of(new Language(original, original, Table.empty(settings.place()))));
        if (!settings.list("languages").isEmpty()) {
            // Only now, because looking up a name loads the JDK's locale data, which takes longer than a small build.
            all.set(0, new Language(original, Table.empty(settings.place())));
        }
        Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Value item : settings.list("languages")) {
            for (Language language : languagesIn(item)) {
                if (!listed.add(language.tag())) {
                    throw item.place()
                            .failure("duplicate-key", "the language '" + language.tag() + "' is listed twice");
                }
                if (language.tag().equalsIgnoreCase(original)) {
                    // People list the original too, which is also the way to give it a name.
                    language.own().allowOnly(List.of("name"));
                    all.set(0, new Language(original, language.own()));
                } else {
                    language.own().allowOnly(KEYS);
                    checkFolder(language);
                    all.add(language);
                }
            }
        }
        return new LanguageSettings(List.copyOf(all), translation.orElse(original));
    }

    public String original() {
        return all.get(0).tag();
    }

    public List<String> translations() {
        return all.stream().skip(1).map(Language::tag).toList();
    }

    public boolean hasTranslations() {
        return all.size() > 1;
    }

    /** Whether the language that is being made is a translation. */
    public boolean isTranslation() {
        return !current.equals(original());
    }

    /** Where a language is in the output: nothing for the original, and else its folder with a slash. */
    public String folderOf(String language) {
        for (Language translation : all.subList(1, all.size())) {
            if (translation.tag().equals(language)) {
                return translation.own().text("folder", language) + "/";
            }
        }
        return "";
    }

    /** The site URL of the original's folder, as the current language sees it. */
    public String sharedRoot() {
        return isTranslation() ? "../" : "";
    }

    /** Reads {@code de/care.md} and {@code care.de.md} as the German {@code care.md}. */
    public Optional<Marked> markOf(String path) {
        if (!hasTranslations()) {
            return Optional.empty();
        }
        String[] folderAndRest = path.split("/", 2);
        Optional<Marked> byFolder = named(folderAndRest[0])
                .map(language -> new Marked(language, folderAndRest.length > 1 ? folderAndRest[1] : "", true));
        if (byFolder.isPresent()) {
            return byFolder;
        }
        String stem = SitePaths.withoutExtension(path);
        String unmarked = SitePaths.withoutExtension(stem) + path.substring(stem.length());
        return named(SitePaths.extension(stem)).map(language -> new Marked(language, unmarked, false));
    }

    /** The path without its language's name, unless that is another language than this one or the original. */
    public String unmarked(String path) {
        return markOf(path)
                .filter(mark ->
                        mark.language().equals(current) || mark.language().equals(original()))
                .map(Marked::path)
                .orElse(path);
    }

    /** The paths at which a language may have its own {@code care.md}, such as {@code de/care.md} and {@code care.de.md}. */
    public static List<String> markedPaths(String path, String language) {
        String stem = SitePaths.withoutExtension(path);
        Set<String> paths = new LinkedHashSet<>();
        for (String tag : List.of(language, language.toLowerCase(Locale.ROOT))) {
            for (String name : List.of(tag, tag.replace('-', '_'))) {
                paths.add(name + "/" + path);
                paths.add(stem + "." + name + path.substring(stem.length()));
            }
        }
        return List.copyOf(paths);
    }

    /** The settings as the current language has them. */
    Table applyTo(Table settings) {
        for (Language language : all) {
            if (isTranslation() && language.tag().equals(current)) {
                return TranslationOverrides.merge(settings, language.own());
            }
        }
        return settings;
    }

    private Optional<String> named(String name) {
        String tag = name.replace('_', '-');
        return all.stream().map(Language::tag).filter(tag::equalsIgnoreCase).findFirst();
    }

    /** Only a spelling of the tag will do, since no other folder is sure to be free of the original's pages. */
    private static void checkFolder(Language language) {
        Optional<Value> folder = language.own().get("folder");
        if (folder.isPresent() && !tagOf(folder.get(), "folder").equalsIgnoreCase(language.tag())) {
            throw folder.get()
                    .wrong("folder", "a spelling of '" + language.tag() + "', as pt_BR and pt-br are of pt-BR");
        }
    }

    private static List<Language> languagesIn(Value item) {
        if (!(item instanceof Table table)) {
            return List.of(new Language(tagOf(item, "languages"), Table.empty(item.place())));
        }
        List<Language> languages = new ArrayList<>();
        table.entries().forEach((key, entry) -> {
            String tag = tagOf(new Value.Scalar(key, false, entry.keyPlace()), "languages");
            languages.add(new Language(tag, entry.value().asTable(key)));
        });
        return List.copyOf(languages);
    }

    private static String tagOf(Value value, String key) {
        String tag = value.asText(key).replace('_', '-');
        if (!tag.matches("[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8}){0,6}")) {
            throw value.wrong(key, "a language tag, such as en or pt-BR");
        }
        return tag;
    }
}
