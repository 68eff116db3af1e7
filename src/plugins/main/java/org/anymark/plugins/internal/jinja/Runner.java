package org.anymark.plugins.internal.jinja;

import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.anymark.site.internal.shared.MarkupOutput;
import org.anymark.site.model.Location;

/** Goes through the texts and tags of a template. A tag that cannot run is printed as it was typed, and the rest goes on. */
final class Runner {
    /** The part of a tag's code that names what it sets. */
    private static final Map<String, Pattern> NAMES_SET_BY = Map.of(
            "set", Pattern.compile("set([^=|]*+)"),
            "for", Pattern.compile("(?s)for(.*?)(?:\\bin\\b|\\z)"),
            "with", Pattern.compile("\\b(\\w++)\\s*+=(?!=)"),
            "call", Pattern.compile("call\\s*+\\(([^)]*+)"),
            "macro", Pattern.compile("(?s)macro(.*)"),
            "import", Pattern.compile("\\bas\\s++(\\w++)"),
            "from", Pattern.compile("(?s)\\bimport\\s(.*)"));

    private static final Pattern NAME = Pattern.compile("(\\w++)(?:\\.(\\w++))?");

    private Runner() {}

    static void runFile(Template template, Scope scope, Writer out) {
        scope.blocks.addAll(template);
        for (Node node : template.nodes) {
            // Once a file has said that it extends another, that one decides what is printed.
            boolean prints = scope.blocks.parent.isEmpty() || (node instanceof Tag tag && tag.name.equals("include"));
            run(node, scope, prints ? out : new StringWriter(), true);
        }
        Optional<Template> parent = scope.blocks.parent;
        scope.blocks.parent = Optional.empty();
        parent.ifPresent(extended -> include(extended, scope, PageRun.current().place(), out));
    }

    static void include(Template template, Scope scope, Location place, Writer out) {
        MarkupOutput output = PageRun.current().output();
        output.enterInclude(place, Optional.empty(), out);
        try {
            runFile(template, scope, out);
        } finally {
            output.leaveInclude(out);
        }
    }

    static void run(List<Node> nodes, Scope scope, Writer out) {
        nodes.forEach(node -> run(node, scope, out, false));
    }

    private static void run(Node node, Scope scope, Writer out, boolean isOutermost) {
        switch (node) {
            case Node.Text text -> {
                PageRun.spend(text.text().length());
                PageRun.current().output().copy(text.text(), text.file(), text.start(), out);
            }
            case Tag tag -> runTag(tag, scope, out, isOutermost);
        }
    }

    private static void runTag(Tag tag, Scope scope, Writer out, boolean isOutermost) {
        PageRun page = PageRun.current();
        Location before = page.place();
        page.moveTo(tag.place);
        try {
            PageRun.spend(tag.code.length() / 4);
            if (tag.name.equals("extends") && !isOutermost) {
                throw CannotRun.unsupported("'extends' inside another tag");
            }
            tag.statement.get().run(scope, out);
        } catch (CannotRun e) {
            keep(tag, e, scope, out);
        } catch (ArithmeticException _) {
            keep(tag, new CannotRun("a number in it is too large"), scope, out);
        } catch (StackOverflowError e) {
            if (page.isNested()) {
                throw e;
            }
            keep(tag, new CannotRun("it is nested too deeply, or macros call each other without end"), scope, out);
        } finally {
            page.moveTo(before);
        }
    }

    /** The values inside the tag are still filled in. But nobody knows whether its body would run, so that sets nothing. */
    private static void keep(Tag tag, CannotRun problem, Scope scope, Writer out) {
        PageRun page = PageRun.current();
        problem.warning().ifPresent(page::warn);
        print(tag.code, tag.place, out);
        Scope inside = tag.name.equals("if") ? scope : scope.inner();
        markAsUnknown(tag, scope, inside);
        page.withoutCertainty(() -> {
            run(tag.body, inside, out);
            for (Tag branch : tag.branches) {
                print(branch.code, branch.place, out);
                run(branch.body, inside, out);
            }
        });
        print(tag.end, tag.place, out);
    }

    private static void markAsUnknown(Tag tag, Scope around, Scope inside) {
        Pattern part = NAMES_SET_BY.get(tag.name);
        if (part == null) {
            return;
        }
        String names =
                part.matcher(tag.code).results().map(found -> found.group(1)).collect(Collectors.joining(" "));
        boolean setsOutside = List.of("set", "import", "from", "macro").contains(tag.name);
        for (Matcher name = NAME.matcher(tag.name.equals("for") ? names + " loop" : names); name.find(); ) {
            if (name.group(2) != null && around.find(name.group(1)) instanceof Namespace namespace) {
                namespace.fields().put(name.group(2), Scope.UNKNOWN);
            } else {
                (setsOutside ? around : inside).set(name.group(1), Scope.UNKNOWN);
            }
            // After a macro's own name come its parameters.
            setsOutside &= !tag.name.equals("macro");
        }
    }

    static void print(String text, Location place, Writer out) {
        PageRun.spend(text.length());
        PageRun.current().output().print(text, place, out);
    }

    /** Gives what the body prints. */
    static String capture(Consumer<Writer> body) {
        StringWriter text = new StringWriter();
        body.accept(text);
        return text.toString();
    }

    /** The same for a body that may call itself. */
    static String call(Consumer<Writer> body) {
        PageRun page = PageRun.current();
        return capture(out -> {
            page.output().countRound(page.place(), out);
            page.nested(() -> body.accept(out));
        });
    }
}
