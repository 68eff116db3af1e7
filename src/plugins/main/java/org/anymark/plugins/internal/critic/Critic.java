package org.anymark.plugins.internal.critic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.epa.EventDispatcher;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Options;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/** Reads marks such as <code>{++added++}</code> and <code>{--removed--}</code> everywhere in a page, in code too. */
@PluginInfo(name = "critic", onByDefault = false)
public final class Critic implements PagePlugin {
    private static final Pattern OPENER = Pattern.compile("\\{(?:\\+\\+|--|==|>>|~~)");
    private static final String SUBSTITUTION = "{~~";

    private final Lazy<String> styleSheet = new Lazy<>(() -> Resources.text(Critic.class, "critic.css"));
    private String mode = "view";

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, event -> readOptions(event.options()));
        events.registerForEvent(BeforeParsePage.class, this::replaceMarks);
        events.registerForEvent(AfterParsePage.class, event -> {
            if (event.text().contains(Mark.END)) {
                new MarkedText().applyTo(event.document().body());
            }
        });
        events.registerForEvent(BeforeRenderPage.class, event -> {
            if (event.content().contains(" class=\"critic\"")) {
                event.addStyleSheet("anymark/critic.css", styleSheet.get());
            }
        });
    }

    private void readOptions(Options options) {
        options.allowOnly("mode");
        mode = options.text("mode", mode);
        if (!List.of("view", "accept", "reject").contains(mode)) {
            throw options.locationOf("mode").failure("wrong-value", "'mode' must be view, accept or reject");
        }
    }

    private void replaceMarks(BeforeParsePage event) {
        String text = event.text();
        Matcher opener = OPENER.matcher(text);
        if (!opener.find()) {
            return;
        }
        SourcedText markup = event.markup();
        SourcedText.Builder out = SourcedText.builder(markup.locate(0));
        // Once an opener has found no closer, no later one of its kind will.
        Set<String> unclosed = new HashSet<>();
        int copied = 0;
        for (int from = 0; opener.find(from); from = Math.max(copied, opener.end())) {
            int end = unclosed.contains(opener.group()) ? -1 : endOfText(text, opener);
            if (end < 0) {
                unclosed.add(opener.group());
                continue;
            }
            out.append(markup.slice(copied, opener.start()));
            appendMarked(opener.group(), markup.slice(opener.end(), end), out);
            copied = end + opener.group().length();
        }
        event.setMarkup(out.append(markup.slice(copied, text.length())).build());
    }

    /** The offset of the closer, or -1. */
    private static int endOfText(String text, Matcher opener) {
        if (!opener.group().equals(SUBSTITUTION)) {
            return text.indexOf(markOf(opener.group()).closer, opener.end());
        }
        int arrow = text.indexOf("~>", opener.end());
        return arrow < 0 ? -1 : text.indexOf("~~}", arrow + 2);
    }

    private static Mark markOf(String opener) {
        return Arrays.stream(Mark.values())
                .filter(mark -> mark.opener.equals(opener))
                .findFirst()
                .orElseThrow();
    }

    private void appendMarked(String opener, SourcedText inside, SourcedText.Builder out) {
        if (opener.equals(SUBSTITUTION)) {
            int arrow = inside.text().indexOf("~>");
            append(Mark.DELETION, inside.slice(0, arrow), out);
            append(Mark.INSERTION, inside.slice(arrow + 2, inside.text().length()), out);
        } else {
            append(markOf(opener), inside, out);
        }
    }

    private void append(Mark mark, SourcedText inside, SourcedText.Builder out) {
        if (mode.equals("view")) {
            out.append(mark.start(), inside.locate(0))
                    .append(inside)
                    .append(Mark.END, inside.locate(inside.text().length()));
        } else if (mark == Mark.HIGHLIGHT || mark == (mode.equals("accept") ? Mark.INSERTION : Mark.DELETION)) {
            out.append(inside);
        }
    }
}
