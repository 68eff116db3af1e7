package org.anymark.engine.internal.colon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.anymark.engine.internal.html.AttributeList;
import org.anymark.engine.internal.text.Chars;
import org.anymark.engine.internal.text.Hints;
import org.anymark.engine.pattern.BlockContext;
import org.anymark.engine.pattern.BlockPattern;
import org.anymark.engine.pattern.InlineContext;
import org.anymark.engine.pattern.InlinePattern;
import org.anymark.engine.pattern.Line;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.Options;
import org.anymark.engine.pattern.Page;
import org.anymark.engine.text.Nearest;

/**
 * A component, in one of three forms: {@code :::name} with a body, {@code ::name} on a line of its own, and
 * {@code :name[text]} within a line. Each may have arguments in braces. The option {@code names} lists the components.
 *
 * <p>Two more options keep text such as {@code :button[disabled]} or {@code :steps[0]} from being taken for a component.
 * {@code required} lists arguments that a use must have, as {@code button.href}. {@code blocks} lists the components that
 * count within a line only if arguments follow, or if their brackets are empty.
 */
public final class ColonComponent implements BlockPattern, InlinePattern {
    private static final String FORM = "Write the text in [brackets], and then the arguments as {name=\"value\"}.";

    private final Set<String> names;
    private final Set<String> blocks;
    private final Map<String, List<String>> required = new HashMap<>();

    public ColonComponent(Options options) {
        names = wordsOf(options, "names");
        blocks = wordsOf(options, "blocks");
        for (String argument : wordsOf(options, "required")) {
            int dot = argument.lastIndexOf('.');
            required.computeIfAbsent(argument.substring(0, Math.max(0, dot)), _ -> new ArrayList<>())
                    .add(argument.substring(dot + 1));
        }
    }

    private static Set<String> wordsOf(Options options, String option) {
        Set<String> words = new TreeSet<>(List.of(options.text(option, "").split("[,\\s]+", -1)));
        words.remove("");
        return words;
    }

    @Override
    public String triggers() {
        return ":]";
    }

    @Override
    public boolean start(Line line, BlockContext context) {
        if (ColonBody.closeAt(line, context)) {
            return true;
        }
        ColonLine head = ColonLine.read(line);
        if (head == null) {
            return false;
        }
        Page page = context.page();
        if (!names.contains(head.name())) {
            warnOfUnknownName(head, line, context);
            return false;
        }
        if (!head.isReadable()) {
            warnOfForm(head.name(), line.offset(), page);
            return false;
        }
        boolean isMeant = head.hasBody() || !head.arguments().isEmpty();
        if (!hasRequired(head.name(), head.arguments(), isMeant, line.offset(), page)) {
            return false;
        }
        Node node = ComponentNodes.mark(Node.container("div"), head.name(), head.arguments(), line.offset(), page);
        if (head.hasBody()) {
            Node label = ComponentNodes.part(Node.block("div"), "label");
            head.label().ifPresent(text -> page.parseInlines(label, text, name()));
            ColonBody.open(node.append(label), head, line, context);
        } else {
            Node body = Node.bare();
            head.label().ifPresent(text -> page.parseInlines(body, text, name()));
            context.add(node.append(body));
        }
        return true;
    }

    @Override
    public boolean match(InlineContext context) {
        if (context.charAt(context.position()) == ']') {
            return closeText(context);
        }
        int colon = context.position();
        char before = context.charAt(colon - 1);
        if (Chars.isAlphanumericOr(before, ":")) {
            return false;
        }
        int nameEnd = ColonLine.endOfName(context.text(), colon + 1);
        char after = context.charAt(nameEnd);
        if (after != '[' && after != '{') {
            return false;
        }
        String name = nameAt(context, colon);
        if (!names.contains(name)) {
            return false;
        }
        if (after == '[') {
            if (isOrdinaryText(name, context, nameEnd)) {
                return false;
            }
            context.openBracket(']', nameEnd + 1);
            return true;
        }
        AttributeList arguments = argumentsAt(context, colon, nameEnd);
        if (arguments.end() == nameEnd || !hasRequired(context, colon, arguments)) {
            return false;
        }
        context.add(inlineNode(context, colon, arguments), arguments.end());
        return true;
    }

    /** Says that the line's form is wrong, in the words that notes use too. */
    public static void warnOfForm(String name, int offset, Page page) {
        page.warn(offset, "component", "What follows '" + name + "' cannot be read, so it stays text. " + FORM);
    }

    /** Decides before the bracket is opened, so that a link or a reference can still have it. */
    private boolean isOrdinaryText(String name, InlineContext context, int bracket) {
        if (!required.containsKey(name) && !blocks.contains(name)) {
            return false;
        }
        int closing = context.find("]", bracket);
        int inner = context.find("[", bracket + 1);
        if (closing < 0 || (inner >= 0 && inner < closing) || context.charAt(closing + 1) == '{') {
            return false;
        }
        return required.containsKey(name) || closing > bracket + 1;
    }

    private boolean hasRequired(InlineContext context, int colon, AttributeList arguments) {
        List<AttributeList.Item> items = arguments.items();
        return hasRequired(
                nameAt(context, colon), items, !items.isEmpty(), context.sourceOffset(colon), context.page());
    }

    /** @param isMeant whether this is surely meant as a component, so that a missing argument deserves a warning */
    private boolean hasRequired(
            String name, List<AttributeList.Item> arguments, boolean isMeant, int offset, Page page) {
        for (String wanted : required.getOrDefault(name, List.of())) {
            if (arguments.stream().noneMatch(argument -> argument.name().equalsIgnoreCase(wanted))) {
                if (isMeant) {
                    page.warn(
                            offset,
                            "component",
                            "'" + name + "' needs the argument '" + wanted + "', so this stays text.");
                }
                return false;
            }
        }
        return true;
    }

    private boolean closeText(InlineContext context) {
        InlineContext.Bracket bracket = context.bracket(']').orElse(null);
        if (bracket == null || context.charAt(bracket.start()) != ':') {
            return false;
        }
        AttributeList arguments = argumentsAt(context, bracket.start(), context.position() + 1);
        if (!hasRequired(context, bracket.start(), arguments)) {
            context.dropBracket(']');
            context.skip(context.position() + 1);
            return true;
        }
        context.closeBracket(bracket, inlineNode(context, bracket.start(), arguments), arguments.end());
        return true;
    }

    /** With no arguments at the index, or none that can be read, the list is empty and ends there. */
    private static AttributeList argumentsAt(InlineContext context, int colon, int index) {
        if (context.charAt(index) == '{') {
            AttributeList arguments = ColonLine.argumentsAt(context.text(), index);
            if (arguments != null) {
                return arguments;
            }
            warnOfForm(nameAt(context, colon), context.sourceOffset(index), context.page());
        }
        return new AttributeList(List.of(), index, index);
    }

    private static Node inlineNode(InlineContext context, int colon, AttributeList arguments) {
        return ComponentNodes.mark(
                Node.inline("span"),
                nameAt(context, colon),
                arguments.items(),
                context.sourceOffset(colon),
                context.page());
    }

    private static String nameAt(InlineContext context, int colon) {
        return context.text().substring(colon + 1, ColonLine.endOfName(context.text(), colon + 1));
    }

    private void warnOfUnknownName(ColonLine head, Line line, BlockContext context) {
        Set<String> known = new TreeSet<>(names);
        if (head.hasBody() && context.allows(ColonLine.NOTE_PATTERN)) {
            if (head.noteKind().isPresent()) {
                return;
            }
            known.addAll(ColonLine.NOTE_KINDS);
        }
        String hint = Hints.didYouMean(head.name(), known);
        if (!head.hasBody() && mayBeProse(head, known, context)) {
            return;
        }
        context.page()
                .warn(
                        line.offset(),
                        "unknown-component",
                        "There is no component '" + head.name() + "', so this stays text." + hint);
    }

    /** A line such as "::before", "::ffff" or "::after { color: red }" is about CSS, addresses or C++. */
    private static boolean mayBeProse(ColonLine head, Set<String> known, BlockContext context) {
        if (known.stream().anyMatch(name -> isSlipFor(name, head.name()))) {
            return false;
        }
        boolean hasOwnLabel = head.label().isPresent() && context.paragraph().isEmpty();
        boolean isCss =
                head.arguments().stream().anyMatch(argument -> argument.name().contains(":"));
        return !head.isReadable() || isCss || (head.arguments().isEmpty() && !hasOwnLabel);
    }

    /** A hint is also given for a part of a name, but "::first-child" is no slip for "child". */
    private static boolean isSlipFor(String name, String typed) {
        return Math.abs(name.length() - typed.length()) <= 1
                && new Nearest(List.of(name)).to(typed).isPresent();
    }
}
