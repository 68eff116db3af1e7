package org.anymark.plugins.internal.includes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;

/**
 * The notation of mkdocs-codeinclude-plugin. Between {@code <!--codeinclude-->} and {@code <!--/codeinclude-->}, a link
 * such as {@code [Title](File.java) inside_block:name} stands for the code that it leads to.
 */
@PluginInfo(name = "codeinclude", onByDefault = false)
public final class CodeInclude implements PagePlugin {
    private static final String START = "<!--codeinclude-->";
    private static final String END = "<!--/codeinclude-->";
    private static final Pattern LINK = Pattern.compile(
            "(?m)^(?<margin>[ \\t]*+)\\[(?<title>[^\\[\\]]*+)]\\((?<path>[^()\\n]++)\\)(?<picks>(?:\\s++\\w++:[\\w,-]++){0,9})[ \\t]*+$");

    private boolean showsTitles = true;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> {
            event.options().allowOnly("titles");
            showsTitles = event.options().flag("titles", true);
        });
        events.registerForEvent(BeforeParsePage.class, this::expand);
    }

    private void expand(BeforeParsePage event) {
        if (!event.text().contains(START)) {
            return;
        }
        SourcedText.Builder out = SourcedText.builder(event.locate(0));
        List<SourcedText> group = new ArrayList<>();
        for (SourcedText line : event.markup().lines()) {
            String text = line.text().strip();
            if (text.equals(END) && !group.isEmpty()) {
                appendSamples(SourcedTexts.join(group.subList(1, group.size()), "\n", line.locate(0)), out, event);
                group.clear();
            } else if (text.equals(START) || !group.isEmpty()) {
                group.add(line);
            } else {
                out.append(line).append("\n", line.locate(0));
            }
        }
        if (!group.isEmpty()) {
            Location start = group.get(0).locate(0);
            event.report(start.warning("unclosed-block", "this has no " + END + ", so no code is included"));
            out.append(SourcedTexts.join(group, "\n", start));
        }
        event.setMarkup(out.build());
    }

    private void appendSamples(SourcedText group, SourcedText.Builder out, BeforeParsePage event) {
        int copied = 0;
        for (Matcher link = LINK.matcher(group.text()); link.find(); copied = link.end()) {
            reportOtherText(group.slice(copied, link.start()), event);
            Location place = group.locate(link.end("margin"));
            Optional<SourcedText> file = SourcedTexts.read(
                    event, SourcedTexts.folderOf(place), link.group("path").strip(), place);
            if (file.isPresent()) {
                appendCode(pick(file.get().lines(), link, place, event), link, place, out);
            }
        }
        reportOtherText(group.slice(copied, group.text().length()), event);
    }

    private static void reportOtherText(SourcedText text, BeforeParsePage event) {
        if (!text.text().isBlank()) {
            String message =
                    "this is left out, because only links such as [Title](File.java) block:name count after " + START;
            event.report(text.locate(SourcedTexts.indentationOf(text.text())).warning("misspelt-include", message));
        }
    }

    private static List<SourcedText> pick(
            List<SourcedText> lines, Matcher link, Location place, BeforeParsePage event) {
        String picks = link.group("picks").strip();
        if (picks.isEmpty()) {
            return lines;
        }
        SortedSet<Integer> indexes = new TreeSet<>();
        for (String pick : picks.split("\\s+", -1)) {
            String[] kindAndValue = pick.split(":", 2);
            indexes.addAll(
                    switch (kindAndValue[0]) {
                        case "lines" -> Selector.ranges(kindAndValue[1], lines.size());
                        case "block" -> Selector.blocks(kindAndValue[1], lines, true);
                        case "inside_block" -> Selector.blocks(kindAndValue[1], lines, false);
                        default -> List.<Integer>of();
                    });
        }
        if (indexes.isEmpty()) {
            event.report(place.warning(
                    "missing-region",
                    "'" + picks + "' picks no line of '" + link.group("path") + "', so the whole file is shown"));
            return lines;
        }
        return withGapsMarked(lines, indexes, place);
    }

    private static List<SourcedText> withGapsMarked(
            List<SourcedText> lines, SortedSet<Integer> indexes, Location place) {
        List<SourcedText> picked = new ArrayList<>();
        int previous = indexes.first();
        for (int index : indexes) {
            if (index > previous + 1) {
                String above = lines.get(previous).text();
                String ellipsis = above.substring(0, SourcedTexts.indentationOf(above)) + "⋯";
                Stream.of("", ellipsis, "").forEach(line -> picked.add(SourcedText.of(line, place)));
            }
            picked.add(lines.get(index));
            previous = index;
        }
        return picked;
    }

    /** A sample with a title is a tab, so that several of them make a set. */
    private void appendCode(List<SourcedText> code, Matcher link, Location place, SourcedText.Builder out) {
        String newLine = "\n" + link.group("margin");
        String title = link.group("title").strip().replace('\n', ' ');
        if (showsTitles && !title.isEmpty()) {
            out.append(newLine + "=== \"" + title + "\"", place);
            newLine += "    ";
        }
        String fence = SourcedTexts.fenceAround(code);
        out.append(newLine + fence + languageOf(link.group("path")) + newLine, place)
                .append(SourcedTexts.join(SourcedTexts.dedented(code), newLine, place))
                .append(newLine + fence + "\n\n", place);
    }

    /** The highlighter knows languages by their extensions too, and by names such as Dockerfile. */
    private static String languageOf(String path) {
        String name = SitePaths.name(path.strip()).toLowerCase(Locale.ROOT);
        return name.substring(name.lastIndexOf('.') + 1).replaceAll("[^\\w+-]", "");
    }
}
