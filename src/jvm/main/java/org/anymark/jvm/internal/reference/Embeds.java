package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.pattern.BlockContext;
import org.anymark.engine.pattern.BlockPattern;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.Node;
import org.anymark.site.support.Escaping;

/**
 * {@code ::api[Kettle#boil(int)]} on a line of its own. It leaves a link in a marked element, which gives way to the
 * declaration when the page is rendered.
 */
final class Embeds implements BlockPattern {
    private static final String OPENING = "::api[";
    private static final Pattern LEFT =
            Pattern.compile("<div class=\"api-embed\" title=\"([^\"]*+)\">.*?</div>", Pattern.DOTALL);

    private final ReferenceIndex index;

    Embeds(ReferenceIndex index) {
        this.index = index;
    }

    @Override
    public String name() {
        return "apiEmbed";
    }

    @Override
    public String triggers() {
        return ":";
    }

    @Override
    public boolean start(Line line, BlockContext context) {
        if (line.indent() >= 4
                || !line.startsWith(OPENING)
                || !line.text().stripTrailing().endsWith("]")) {
            return false;
        }
        String name = line.text().substring(OPENING.length(), line.text().lastIndexOf(']'));
        List<String> codes = new ArrayList<>();
        BiConsumer<String, String> warnings = (code, message) -> {
            codes.add(code);
            context.page().warn(line.offset(), code, message);
        };
        Optional<String> url = index.urlOf(name, warnings);
        Node label = Node.inline("code").append(Node.text(name.replace("`", "")));
        if (url.isEmpty()) {
            if (codes.isEmpty()) {
                warnings.accept("missing-api", "the reference has no '" + name + "'");
            }
            context.add(Node.block("p").append(label));
            return true;
        }
        Node block = Node.block("p");
        if (index.at(url.get()).isPresent()) {
            // Of the attributes that could hold the address, a safe build keeps this one.
            block = Node.block("div").addClass("api-embed").set("title", url.get());
        } else {
            warnings.accept("missing-api", "'" + name + "' is not in the reference's sources, so it is only linked");
        }
        context.add(block.append(
                Node.inline("a").set("href", url.get()).at(line.offset()).append(label)));
        return true;
    }

    static boolean areIn(String content) {
        return content.contains("class=\"api-embed\"");
    }

    static String fill(String content, ReferenceIndex index, Function<Declaration, String> template) {
        return LEFT.matcher(content)
                .replaceAll(left -> Matcher.quoteReplacement(
                        index.at(Escaping.unescape(left.group(1))).map(template).orElse(left.group())));
    }
}
