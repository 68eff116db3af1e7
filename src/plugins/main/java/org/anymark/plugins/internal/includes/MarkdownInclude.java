package org.anymark.plugins.internal.includes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Location;
import org.anymark.site.model.Options;

/** The notation of the extension markdown-include: <code>{!file!}</code>, and <code>{!file!lines=1 4-6}</code>. */
@PluginInfo(name = "markdown-include", onByDefault = false)
public final class MarkdownInclude implements PagePlugin {
    private static final Pattern MARKER = Pattern.compile("\\{!([^\\n{}!]++)!(?:lines=([0-9 -]++))?}");

    private Path base = Path.of("");
    private int headingOffset;
    private boolean inheritsDepth;

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readOptions);
        events.registerForEvent(BeforeParsePage.class, event -> {
            if (MARKER.matcher(event.text()).find()) {
                event.setMarkup(expand(event.markup(), 0, event));
            }
        });
    }

    private void readOptions(BuildStarted event) {
        Options options = event.options();
        options.allowOnly("base", "heading-offset", "inherit-depth");
        base = options.paths("base").stream().findFirst().orElse(event.site().folder());
        headingOffset = options.number("heading-offset", 0);
        inheritsDepth = options.flag("inherit-depth", false);
    }

    private SourcedText expand(SourcedText text, int depth, BeforeParsePage event) {
        SourcedText.Builder out = SourcedText.builder(text.locate(0));
        int levelAbove = 0;
        for (SourcedText line : text.lines()) {
            int shift = headingOffset + levelAbove;
            out.append(SourcedTexts.replace(line, MARKER, marker -> include(marker, line, shift, depth + 1, event)));
            out.append("\n", line.locate(0));
            if (inheritsDepth && HeaderLevels.levelOf(line.text(), event.engine()) > 0) {
                levelAbove = HeaderLevels.levelOf(line.text(), event.engine());
            }
        }
        return out.build();
    }

    private SourcedText include(MatchResult marker, SourcedText line, int shift, int depth, BeforeParsePage event) {
        Location place = line.locate(marker.start());
        SourcedTexts.checkDepth(depth, place);
        String path = marker.group(1).strip();
        Optional<SourcedText> file = SourcedTexts.read(event, base, path, place);
        if (file.isEmpty()) {
            return SourcedTexts.nothing(place);
        }
        List<SourcedText> lines = expand(file.get(), depth, event).lines();
        if (marker.group(2) != null) {
            lines = Selector.ranges(marker.group(2), lines.size()).stream()
                    .map(lines::get)
                    .toList();
            if (lines.isEmpty()) {
                event.report(place.warning("missing-region", "'" + path + "' has no lines " + marker.group(2)));
            }
        }
        // An indented marker is in a list, a note or a tab, where the further lines belong too.
        String before = line.text().substring(0, marker.start());
        String newLine = before.isBlank() ? "\n" + before : "\n";
        SourcedText picked = SourcedTexts.join(withoutBlankEnds(lines), "\n", place);
        return SourcedTexts.join(
                HeaderLevels.shifted(picked, shift, event.engine()).lines(), newLine, place);
    }

    private static List<SourcedText> withoutBlankEnds(List<SourcedText> lines) {
        int start = 0;
        int end = lines.size();
        while (start < end && lines.get(start).text().isBlank()) {
            start++;
        }
        while (start < end && lines.get(end - 1).text().isBlank()) {
            end--;
        }
        return lines.subList(start, end);
    }
}
