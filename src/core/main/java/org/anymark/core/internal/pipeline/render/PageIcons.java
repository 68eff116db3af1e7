package org.anymark.core.internal.pipeline.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.link.LinkedSite;
import org.anymark.site.support.Lazy;

/** The icons that pages name in their front matter. A page holds only those of its own part of the navigation. */
final class PageIcons {
    private static final String SCRIPT = "anymark/page-icons.js";

    private final SortedMap<String, String> htmlByUrl = new TreeMap<>();
    private final Lazy<String> scriptUrl;

    /** @param publish takes the path and the content of a file for the output */
    PageIcons(LinkedSite site, FrameIcons icons, BiConsumer<String, byte[]> publish) {
        for (Route route : site.outline().routes().all()) {
            Optional<Value> icon = site.outline()
                    .summaryOf(route)
                    .flatMap(summary -> summary.frontMatter().icon());
            if (icon.isPresent() && icon.get() instanceof Scalar name) {
                String html = icons.drawIfMeant(new Setting(name.value(), name.place()));
                if (!html.isEmpty()) {
                    htmlByUrl.put(route.url(), html);
                }
            }
        }
        scriptUrl = new Lazy<>(() -> publishScript(publish));
    }

    boolean isEmpty() {
        return htmlByUrl.isEmpty();
    }

    /** The HTML of the icon of the page at this site URL, or an empty string. */
    String at(String siteUrl) {
        return htmlByUrl.getOrDefault(siteUrl, "");
    }

    /** The site URL of a script with all icons, for the entries that a browser adds to the sidebar; empty without any. */
    String scriptUrl() {
        return scriptUrl.get();
    }

    private String publishScript(BiConsumer<String, byte[]> publish) {
        if (htmlByUrl.isEmpty()) {
            return "";
        }
        byte[] script = script();
        publish.accept(SCRIPT, script);
        return HashedAddresses.of(SCRIPT, script);
    }

    /** Each icon is written once, with the pages that have it. */
    private byte[] script() {
        Map<String, List<String>> urlsByHtml = new LinkedHashMap<>();
        htmlByUrl.forEach((url, html) ->
                urlsByHtml.computeIfAbsent(html, first -> new ArrayList<>()).add(url));
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(script)) {
            json.writeRaw("window.anymarkPageIcons = ");
            json.writeStartArray();
            for (Map.Entry<String, List<String>> icon : urlsByHtml.entrySet()) {
                json.writeStartArray();
                json.writeString(icon.getKey());
                for (String url : icon.getValue()) {
                    json.writeString(url);
                }
                json.writeEndArray();
            }
            json.writeEndArray();
            json.writeRaw(";\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return script.toByteArray();
    }
}
