package org.anymark.plugins.internal.jinja;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.site.internal.shared.MarkupFile;
import org.anymark.site.internal.shared.MarkupScanner;
import org.anymark.site.internal.shared.MarkupScanner.Kind;
import org.anymark.site.internal.shared.MarkupScanner.Stretch;

/** One file's texts and tags as a tree. A tag that does not nest properly is marked, and the others are not affected. */
final class Template {
    private static final Set<String> WITH_BODY =
            Set.of("if", "for", "set", "with", "macro", "call", "filter", "block", "autoescape");
    private static final Pattern SET_WITHOUT_BODY = Pattern.compile("[^|=]*+=");
    private static final Pattern BLOCK_NAME = Pattern.compile("\\W++block\\s++(\\w++)");
    private static final int DEEPEST = 200;
    private static final int BYTES_OF_A_TAG = 300;

    final List<Node> nodes = new ArrayList<>();
    final Map<String, Tag> blocks = new HashMap<>();

    private final Deque<Tag> open = new ArrayDeque<>();
    private final Set<String> unknownNames = new HashSet<>();

    Template(MarkupFile file, String path) {
        LineStarts lines = new LineStarts(file.text());
        for (Stretch stretch : MarkupScanner.scanJinja(file, PageRun.current()::warn)) {
            String text = file.text().substring(stretch.start(), stretch.end());
            Position start = lines.positionOf(stretch.start());
            if (stretch.kind() == Kind.TEXT) {
                currentBody().add(new Node.Text(text, file, start));
            } else {
                PageRun.spend(BYTES_OF_A_TAG);
                String name = stretch.kind() == Kind.VALUE ? Tag.VALUE : stretch.tag();
                add(new Tag(name, text, file.placeOf(start.line(), start.column()), path));
            }
        }
        while (!open.isEmpty()) {
            giveUpInnermost();
        }
    }

    private List<Node> currentBody() {
        if (open.isEmpty()) {
            return nodes;
        }
        Tag innermost = open.element();
        return innermost.branches.isEmpty() ? innermost.body : innermost.branches.getLast().body;
    }

    private void add(Tag tag) {
        if (tag.name.startsWith("end")) {
            close(tag, tag.name.substring("end".length()));
        } else if (tag.name.equals("elif") || tag.name.equals("else")) {
            addBranch(tag);
        } else if (!hasBody(tag)) {
            currentBody().add(tag);
            if (!Statements.NAMES.contains(tag.name) && !tag.name.equals(Tag.VALUE)) {
                unknownNames.add(tag.name);
                refuse(tag, new CannotRun("the tag '" + tag.name + "' is not supported" + MarkupScanner.RAW_HINT));
            }
        } else if (open.size() == DEEPEST) {
            addAsText(tag, new CannotRun("tags are nested more than " + DEEPEST + " deep"));
        } else {
            currentBody().add(tag);
            open.push(tag);
        }
    }

    private static boolean hasBody(Tag tag) {
        if (tag.name.equals("set")) {
            return !SET_WITHOUT_BODY.matcher(tag.code).lookingAt();
        }
        return WITH_BODY.contains(tag.name);
    }

    private void addBranch(Tag branch) {
        Tag owner = open.peek();
        boolean takesIt =
                owner != null && (owner.name.equals("if") || (owner.name.equals("for") && branch.name.equals("else")));
        if (owner != null
                && takesIt
                && (owner.branches.isEmpty() || owner.branches.getLast().name.equals("elif"))) {
            owner.branches.add(branch);
        } else {
            addAsText(branch, new CannotRun("it belongs to no {% if %}"));
        }
    }

    private void close(Tag end, String opener) {
        if (open.stream().noneMatch(tag -> tag.name.equals(opener))) {
            // The start of another tool's tag has had its warning.
            boolean endsUnknownTag = unknownNames.contains(opener);
            addAsText(
                    end,
                    endsUnknownTag
                            ? CannotRun.withoutWarning()
                            : new CannotRun("it belongs to no {% " + opener + " %}"));
            return;
        }
        while (!open.element().name.equals(opener)) {
            giveUpInnermost();
        }
        Tag closed = open.pop();
        closed.end = end.code;
        Matcher block = BLOCK_NAME.matcher(closed.code);
        if (block.lookingAt() && blocks.putIfAbsent(block.group(1), closed) != null) {
            refuse(closed, new CannotRun("another block has this name"));
        }
    }

    /** What follows a tag that is never closed is taken out of it again, so that it still runs. */
    private void giveUpInnermost() {
        Tag tag = open.pop();
        refuse(tag, new CannotRun("it has no {% end" + tag.name + " %}" + MarkupScanner.RAW_HINT));
        moveOut(tag.body);
        for (Tag branch : tag.branches) {
            addAsText(branch, CannotRun.withoutWarning());
            moveOut(branch.body);
        }
        tag.branches.clear();
    }

    private void moveOut(List<Node> body) {
        PageRun.spendOnItems(body.size());
        currentBody().addAll(body);
        body.clear();
    }

    private void addAsText(Tag tag, CannotRun problem) {
        refuse(tag, problem);
        currentBody().add(tag);
    }

    /** Warns at once: a misspelt {@code elif} in a branch that is not taken would else hide its text in silence. */
    private static void refuse(Tag tag, CannotRun problem) {
        tag.problem = Optional.of(problem);
        problem.warning().ifPresent(message -> PageRun.current().warn(tag.place, message));
    }
}
