package org.anymark.importers.internal.mavensite;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.HeaderList;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Header;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.support.SitePaths;

/** Carries out Doxia's macros in one page. A macro is an HTML comment, and may stand wherever one may. */
final class DoxiaMacros {
    private static final Pattern MACRO = Pattern.compile("<!--\\s*+MACRO\\s*+\\{(\\w++)([^{}]*+)}\\s*+-->");

    /** A table of contents, until the page's headers are known. A safe build keeps a class, and no data. */
    private static final Pattern CONTENTS =
            Pattern.compile("<div class=\"doxia-toc-(\\d{1,4})-(\\d{1,4})-(\\d{1,4})\"></div>");

    /** Each may list the whole page. */
    private static final int MOST_CONTENTS = 20;

    private final BeforeParsePage event;
    private final List<Diagnostic> warnings;
    private int contents;

    DoxiaMacros(BeforeParsePage event, List<Diagnostic> warnings) {
        this.event = event;
        this.warnings = warnings;
    }

    SourcedText expand(SourcedText markup) {
        return SourcedTexts.replaceOutsideCode(markup, event.engine(), MACRO, macro -> {
            // HTML on one line fits into any list or quote, and after a comment it takes no further line along.
            Location place = markup.locate(macro.start());
            return SourcedText.of("<!-- -->" + htmlOf(macro.group(1), macro.group(2), place), place);
        });
    }

    private String htmlOf(String name, String parameters, Location place) {
        if (name.equals("toc") && ++contents <= MOST_CONTENTS) {
            return "<div class=\"doxia-toc-" + number("section", "0", parameters) + "-"
                    + number("fromDepth", "0", parameters) + "-" + number("toDepth", "5", parameters) + "\"></div>";
        }
        String file = parameter("file", parameters);
        if (name.equals("snippet") && !file.isEmpty()) {
            if (parameter("verbatim", parameters).equals("false")) {
                warnings.add(place.warning(
                        "unsupported", "'verbatim=false' is not supported: the snippet is shown as code"));
            }
            return SourcedTexts.read(event, event.site().folder(), file, place)
                    .map(text -> codeBlock(snippet(text.lines(), parameter("id", parameters), place), file))
                    .orElse("");
        }
        String what = name.equals("snippet") ? "a snippet from a 'url'" : "this use of the macro '" + name + "'";
        warnings.add(place.warning("unsupported", what + " is not supported: it shows nothing"));
        return "";
    }

    private static String parameter(String name, String parameters) {
        Matcher found = Pattern.compile("\\|\\s*+" + name + "=([^|]*+)").matcher(parameters);
        return found.find() ? found.group(1).strip() : "";
    }

    private static String number(String name, String fallback, String parameters) {
        String typed = parameter(name, parameters);
        return typed.matches("\\d{1,4}") ? typed : fallback;
    }

    /** The lines from {@code START SNIPPET: id} to the first {@code END SNIPPET: id}, or all lines if there is no id. */
    private List<SourcedText> snippet(List<SourcedText> lines, String id, Location place) {
        if (id.isEmpty()) {
            return lines;
        }
        Pattern start = marker("start", id);
        Pattern end = marker("end", id);
        List<SourcedText> picked = new ArrayList<>();
        boolean isInside = false;
        for (SourcedText line : lines) {
            if (start.matcher(line.text()).lookingAt()) {
                isInside = true;
            } else if (isInside && end.matcher(line.text()).lookingAt()) {
                return picked;
            } else if (isInside) {
                picked.add(line);
            }
        }
        event.report(
                isInside
                        ? place.warning(
                                "unclosed-region",
                                "the snippet '" + id + "' has no end, so it runs to that of the file")
                        : place.warning("missing-region", "the file has no snippet '" + id + "'"));
        return picked;
    }

    /** Doxia takes the three words in any order. */
    private static Pattern marker(String word, String id) {
        return Pattern.compile(
                "(?=.*\\b(?i:snippet)\\b)(?=.*\\b(?i:" + word + ")\\b).*(?<!\\w)" + Pattern.quote(id) + "(?![\\w-])");
    }

    private static String codeBlock(List<SourcedText> code, String file) {
        StringBuilder html = new StringBuilder(
                "<pre><code class=\"language-" + SitePaths.extension(file).replaceAll("\\W", "") + "\">");
        SourcedTexts.dedented(code)
                .forEach(line -> html.append(SourcedTexts.literal(line.text())).append("&#10;"));
        return html.append("</code></pre>").toString();
    }

    static void fillInContents(BeforeRenderPage event) {
        if (event.content().contains("doxia-toc-")) {
            event.setContent(CONTENTS.matcher(event.content())
                    .replaceAll(toc ->
                            Matcher.quoteReplacement(HeaderList.of(headersFor(toc, event.page()), event.page()))));
        }
    }

    /** A section starts at each header of level 1, and the headers before the first such are one too. */
    private static List<Header> headersFor(MatchResult toc, Page page) {
        int wanted = Integer.parseInt(toc.group(1));
        int from = Integer.parseInt(toc.group(2));
        int to = Integer.parseInt(toc.group(3));
        List<Header> listed = new ArrayList<>();
        int section = 0;
        for (Header header : page.headers()) {
            if (header.level() == 1 || section == 0) {
                section++;
            }
            if ((wanted == 0 || wanted == section) && header.level() >= from && header.level() <= to) {
                listed.add(header);
            }
        }
        return listed;
    }
}
