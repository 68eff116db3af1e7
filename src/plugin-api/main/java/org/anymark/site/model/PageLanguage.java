package org.anymark.site.model;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A page in one of the site's languages.
 *
 * @param language the language's tag, such as {@code pt-BR}
 * @param name what the language calls itself
 * @param isRightToLeft which way the language is written
 * @param url a {@linkplain Site site URL}, which starts with {@code ../} if it leads out of a translation. Where the page
 *     does not exist at all, it is that of the language's home page.
 * @param canonical the same address in full, if the site's {@code url} is set
 * @param isWritten whether the page is in this language there, and does not only appear in the original
 * @param file the file that is written in this language; a page that the builder or a plugin made has none
 */
public record PageLanguage(
        String language,
        String name,
        boolean isRightToLeft,
        String url,
        Optional<String> canonical,
        boolean isWritten,
        Optional<Path> file) {}
