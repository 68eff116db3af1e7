package org.anymark.plugins.internal.addresses;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.plugins.internal.common.LinkTarget;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/** Writes addresses as the setting {@code redirects} reads them. */
record RedirectSpelling(SourcePages sources, AddressRules rules) {
    private static final Pattern PLAIN_IN_YAML = Pattern.compile(
            "[\\p{L}_][\\p{L}\\p{N}_./#%+=@~-]*|\\d[\\w/-]*[./][\\w./#-]*[a-z/]|https?://[\\w./#%+=@~?&:-]*[\\w/]");
    private static final Pattern READ_AS_SYNTAX = Pattern.compile("[%#?:\\\\\\p{Cc}]|^ | $");

    String line(Loss loss) {
        String line = inYaml(oldAddress(loss.address())) + ": " + inYaml(newAddress(loss.successor()));
        return loss.isFound() ? line : line + "  # not found; choose a better place";
    }

    /** By its source's name where that means this very file, and else as the file. */
    private String oldAddress(LinkTarget old) {
        String language = sources.languageOf(old.file());
        String file = old.file().substring(language.length());
        boolean isIndex = SitePaths.name(file).equals(LinkTarget.INDEX);
        String asPage = SitePaths.withoutExtension(file) + ".md";
        String path = Stream.of(
                        sources.at(old.file()).map(SourcePages.Source::path).orElse(""),
                        isIndex ? SitePaths.folder(file) + ".md" : asPage,
                        asPage)
                .filter(source -> SitePaths.isPage(source)
                        && !source.equals(".md")
                        && rules.fileOf().apply(source).equals(file))
                .findFirst()
                .orElse(LinkTarget.top(file).shown());
        return language + withAnchor(path, old.anchor());
    }

    /** A redirect within a translation stays in it, so its target needs no language. */
    String newAddress(LinkTarget target) {
        if (Urls.isExternal(target.file())) {
            return target.file();
        }
        Optional<SourcePages.Source> source = sources.at(target.file());
        if (source.isEmpty()) {
            return withAnchor(
                    target.file().substring(sources.languageOf(target.file()).length()), target.anchor());
        }
        boolean isCheckable = source.get().anchors().contains(target.anchor());
        return withAnchor(source.get().path(), isCheckable ? target.anchor() : "");
    }

    private static String withAnchor(String path, String anchor) {
        return anchor.isEmpty() ? encoded(path) : encoded(path) + "#" + encoded(anchor);
    }

    /** Encodes no more than it must, so that other scripts stay readable. */
    private static String encoded(String text) {
        return READ_AS_SYNTAX
                .matcher(text)
                .replaceAll(found -> "%"
                        + HexFormat.of()
                                .withUpperCase()
                                .withDelimiter("%")
                                .formatHex(found.group().getBytes(UTF_8)));
    }

    private static String inYaml(String text) {
        return PLAIN_IN_YAML.matcher(text).matches() ? text : Escaping.scriptString(text);
    }
}
