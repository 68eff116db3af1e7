package org.anymark.plugins.internal.includes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.anymark.site.model.Options;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** The notation of mkdocs-include-markdown-plugin: <code>{% include-markdown "file" start="a" %}</code>, and {@code include}. */
@PluginInfo(name = "include-markdown", onByDefault = false)
public final class IncludeMarkdown implements PagePlugin {
    /** The address of an inline link or image, of a definition, or in HTML, if it is relative. */
    private static final Pattern RELATIVE_LINK = Pattern.compile(
            "(?m)(]\\(|^ {0,3}\\[[^\\]^\\n]++]: *+|\\b(?:src|href)=\")([^\\s()\"#?:/<][^\\s()\"#?:]*+)(?!:)");

    private final Map<String, String> defaults = new HashMap<>();
    private Pattern tagPattern = tagBetween("{%", "%}");

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> readOptions(event.options()));
        events.registerForEvent(BeforeParsePage.class, event -> {
            if (tagPattern.matcher(event.text()).find()) {
                event.setMarkup(expand(event.markup(), 0, event));
            }
        });
    }

    private void readOptions(Options options) {
        options.allowOnly(Stream.concat(IncludeTag.SHARED_ARGUMENTS.stream(), Stream.of("opening-tag", "closing-tag"))
                .toArray(String[]::new));
        IncludeTag.SHARED_ARGUMENTS.stream()
                .filter(options.keys()::contains)
                .forEach(key -> defaults.put(key, options.text(key, "")));
        tagPattern = tagBetween(options.text("opening-tag", "{%"), options.text("closing-tag", "%}"));
    }

    private static Pattern tagBetween(String opening, String closing) {
        String argument = "\\s++[\\w-]++=(?:" + IncludeTag.QUOTED + "|[\\w-]*+)";
        return Pattern.compile("(?s)" + Pattern.quote(opening) + "\\s*+(include-markdown|include)\\s++("
                + IncludeTag.QUOTED + ")((?:" + argument + "){0,20})\\s*+" + Pattern.quote(closing));
    }

    private SourcedText expand(SourcedText text, int depth, BeforeParsePage event) {
        return SourcedTexts.replace(text, tagPattern, match -> {
            IncludeTag tag = IncludeTag.of(match, defaults, text.locate(match.start()));
            SourcedTexts.checkDepth(depth + 1, tag.place());
            for (String name : tag.unsupportedArguments()) {
                event.report(tag.place()
                        .warning("unsupported", "the argument '" + name + "' is not supported: it has no effect"));
            }
            List<SourcedText> lines = new ArrayList<>();
            IncludePaths.read(tag, event).forEach(file -> lines.addAll(linesOf(file, tag, depth + 1, event)));
            String margin = tag.flag("preserve-includer-indent", true) ? marginBefore(match.start(), text.text()) : "";
            return SourcedTexts.join(lines, "\n" + margin, tag.place());
        });
    }

    /** What further lines need in front, to stay in the same list item or quote. */
    private static String marginBefore(int offset, String text) {
        int start = offset;
        while (start > 0 && " \t>-*+.0123456789".indexOf(text.charAt(start - 1)) >= 0) {
            start--;
        }
        return start == 0 || text.charAt(start - 1) == '\n'
                ? text.substring(start, offset).replaceAll("[^\\t>]", " ")
                : "";
    }

    private List<SourcedText> linesOf(SourcedText file, IncludeTag tag, int depth, BeforeParsePage event) {
        SourcedText text = between(file, tag, event);
        if (tag.flag("recursive", true)) {
            text = expand(text, depth, event);
        }
        boolean endsWithBreak = text.text().endsWith("\n");
        if (tag.flag("dedent", false)) {
            SourcedText.Builder dedented = SourcedText.builder(tag.place());
            SourcedTexts.dedented(text.lines())
                    .forEach(line -> dedented.append(line).append("\n", line.locate(0)));
            text = dedented.build();
        }
        if (tag.isMarkdown() && tag.flag("rewrite-relative-urls", true)) {
            text = withLinksFromRoot(text, event);
        }
        List<SourcedText> lines =
                HeaderLevels.shifted(text, tag.headingOffset(), event.engine()).lines();
        if (endsWithBreak) {
            lines.add(SourcedTexts.nothing(tag.place()));
        }
        while (!tag.flag("trailing-newlines", true)
                && !lines.isEmpty()
                && lines.get(lines.size() - 1).text().isEmpty()) {
            lines.remove(lines.size() - 1);
        }
        return lines;
    }

    /** What stands after each {@code start}, up to the next {@code end}. */
    private static SourcedText between(SourcedText file, IncludeTag tag, BeforeParsePage event) {
        String text = file.text();
        String start = tag.text("start");
        String end = tag.text("end");
        for (String marker : List.of(start, end)) {
            if (!text.contains(marker)) {
                event.report(tag.place()
                        .warning(
                                "missing-region",
                                "there is no '" + marker.strip() + "' in '"
                                        + FileNames.name(file.locate(0).file()) + "'"));
            }
        }
        SourcedText.Builder picked = SourcedText.builder(tag.place());
        int from = text.indexOf(start);
        while (from >= 0) {
            from += start.length();
            int to = end.isEmpty() ? -1 : text.indexOf(end, from);
            picked.append(file.slice(from, to < 0 ? text.length() : to));
            from = to < 0 || start.isEmpty() ? -1 : text.indexOf(start, to + end.length());
        }
        return picked.build();
    }

    /** An imported site tries a link from the page's folder first, where a file of the same name may be. */
    private static SourcedText withLinksFromRoot(SourcedText text, BeforeParsePage event) {
        Path content = event.site().contentFolder();
        Path pagesFolder =
                FileNames.resolve(content, SitePaths.folder(event.page().path()));
        return SourcedTexts.replaceOutsideCode(text, event.engine(), RELATIVE_LINK, link -> {
            Location place = text.locate(link.start());
            Path folder = SourcedTexts.folderOf(place);
            Optional<Path> target =
                    FileNames.tryResolve(folder, link.group(2)).filter(file -> file.startsWith(content));
            Optional<Path> namesake = FileNames.tryResolve(pagesFolder, link.group(2));
            if (target.isEmpty()
                    || target.equals(namesake)
                    || namesake.filter(Files::exists).isEmpty()) {
                return text.slice(link.start(), link.end());
            }
            return SourcedText.of(link.group(1) + "/" + FileNames.relative(content, target.get()), place);
        });
    }
}
