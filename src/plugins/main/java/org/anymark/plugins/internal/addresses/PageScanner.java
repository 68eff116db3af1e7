package org.anymark.plugins.internal.addresses;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads an HTML file of any generator. */
final class PageScanner {
    private static final Pattern REFRESH =
            Pattern.compile("(?is)\\s*[\\d.]*\\s*[;,]\\s*(?:url\\s*=\\s*)?['\"]?([^'\"].*?)['\"]?");
    /** How mdBook's script lists the anchors that it redirects. */
    private static final Pattern FRAGMENT_MAP = Pattern.compile("const fragmentMap =\\s*(?=\\{)");

    private static final JsonFactory JSON = new JsonFactory();

    private PageScanner() {}

    static PublishedPage scan(String file, byte[] html) {
        Document document = parse(html);
        Set<String> ids = new HashSet<>();
        Map<String, String> movedAnchors = new LinkedHashMap<>();
        Optional<String> movedTo = Optional.empty();
        boolean isHiddenFromSearch = false;
        for (Element element : document.getAllElements()) {
            ids.add(element.id());
            switch (element.normalName()) {
                case "a" -> ids.add(element.attr("name"));
                case "script" -> readMovedAnchors(element, movedAnchors);
                case "meta" -> {
                    movedTo = movedTo.or(() -> refreshTarget(element));
                    isHiddenFromSearch |= element.attr("content").contains("noindex");
                }
                default -> {}
            }
        }
        // A whole manual on one page repeats the other pages' headers, under ids that shift with every edit.
        boolean isPrintPage = isHiddenFromSearch && SitePaths.name(file).equals("print.html");
        if (movedTo.isPresent() || isPrintPage) {
            return new PublishedPage(file, "", movedTo, movedAnchors, Set.copyOf(ids), List.of());
        }
        SectionScanner content = SectionScanner.scan(document);
        return new PublishedPage(file, content.title(), movedTo, movedAnchors, Set.copyOf(ids), content.sections());
    }

    private static Document parse(byte[] html) {
        try {
            return Jsoup.parse(new ByteArrayInputStream(html), null, "");
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private static Optional<String> refreshTarget(Element meta) {
        if (!meta.attr("http-equiv").equalsIgnoreCase("refresh")) {
            return Optional.empty();
        }
        Matcher refresh = REFRESH.matcher(meta.attr("content").strip());
        return refresh.matches() ? Optional.of(refresh.group(1)) : Optional.empty();
    }

    private static void readMovedAnchors(Element script, Map<String, String> moved) {
        if (script.hasAttr("data-moved-anchors")) {
            readTexts(script.attr("data-moved-anchors"), moved::put);
            return;
        }
        Matcher map = FRAGMENT_MAP.matcher(script.data());
        if (map.find()) {
            readTexts(
                    script.data().substring(map.end()),
                    (fragment, link) -> moved.put(Urls.decode(fragment.replaceFirst("^#", "")), link));
        }
    }

    /** Reads the object of texts that the JSON starts with. */
    private static void readTexts(String json, BiConsumer<String, String> entries) {
        try (JsonParser parser = JSON.createParser(json)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME && parser.nextToken() == JsonToken.VALUE_STRING) {
                entries.accept(parser.currentName(), parser.getText());
            }
        } catch (IOException notJson) {
            // Some other script has a variable of that name, and it redirects nothing.
        }
    }
}
