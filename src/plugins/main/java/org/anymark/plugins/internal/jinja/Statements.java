package org.anymark.plugins.internal.jinja;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.JinjaRules;
import org.anymark.site.model.Html;
import org.anymark.site.support.Lazy;

/** Reads what each tag says. {@link Loop} and {@link FileStatements} do it for the longer ones. */
final class Statements {
    static final Set<String> NAMES = Set.of(
            "if", "for", "set", "with", "macro", "call", "filter", "include", "import", "from", "extends", "block");

    /** The input of the filters of a {@code set} or {@code filter} block. No variable can have this name. */
    private static final String BODY = "<body>";

    private static final Pattern LONE_NAME = Pattern.compile("\\{\\{[-+]?\\s*+([\\p{L}_][\\p{L}\\p{N}_]*+)\\s*+-?}}");

    interface Statement {
        void run(Scope scope, Writer out);
    }

    private Statements() {}

    static Statement read(Tag tag) {
        if (tag.problem.isPresent()) {
            throw tag.problem.get();
        }
        Tokens tokens = tag.tokens();
        ExpressionReader reader = new ExpressionReader(tokens);
        Statement statement = switch (tag.name) {
            case Tag.VALUE -> value(tag, reader.tupleOf(reader::expression));
            case "if" -> condition(tag, reader.tupleOf(reader::or));
            case "for" -> Loop.read(tag, tokens);
            case "set" -> assignment(tag, tokens);
            case "with" -> with(tag, tokens);
            case "macro" -> macro(tag, tokens);
            case "call" -> call(tag, tokens);
            case "filter" -> filter(tag, tokens);
            default -> FileStatements.read(tag, tokens);
        };
        expectEnd(tag, tokens);
        for (Tag branch : tag.branches) {
            if (branch.name.equals("else")) {
                expectEnd(tag, branch.tokens());
            }
        }
        return statement;
    }

    /** As in Python, a tag with a body may end in a colon. */
    private static void expectEnd(Tag tag, Tokens tokens) {
        if (!tag.end.isEmpty()) {
            tokens.skip(":");
        }
        tokens.expectEnd();
    }

    private static Statement value(Tag tag, Expression expression) {
        Matcher lone = LONE_NAME.matcher(tag.code);
        boolean isName = lone.matches() && !lone.group(1).matches("[Tt]rue|[Ff]alse|[Nn]one");
        // MkDocs shows a lone name without a value just so, and pages about other tools' templates rely on that.
        boolean mayStay = isName && PageRun.current().undefinedRule() == JinjaRules.Undefined.KEEP;
        return (scope, out) -> {
            boolean stays = mayStay && scope.find(lone.group(1)) == null;
            Runner.print(stays ? tag.code : Printing.str(expression.evaluate(scope)), tag.place, out);
        };
    }

    private static Statement condition(Tag tag, Expression first) {
        List<Lazy<Expression>> others = new ArrayList<>();
        tag.branches.forEach(branch -> others.add(new Lazy<>(() -> conditionOf(branch, tag))));
        return (scope, out) -> {
            if (Values.isTrue(first.evaluate(scope))) {
                scope.conditionally(() -> Runner.run(tag.body, scope, out));
                return;
            }
            for (int i = 0; i < others.size(); i++) {
                Tag branch = tag.branches.get(i);
                PageRun.current().moveTo(branch.place);
                if (Values.isTrue(others.get(i).get().evaluate(scope))) {
                    scope.conditionally(() -> Runner.run(branch.body, scope, out));
                    return;
                }
            }
        };
    }

    private static Expression conditionOf(Tag branch, Tag owner) {
        if (branch.name.equals("else")) {
            return _ -> true;
        }
        Tokens tokens = branch.tokens();
        ExpressionReader reader = new ExpressionReader(tokens);
        Expression condition = reader.tupleOf(reader::or);
        expectEnd(owner, tokens);
        return condition;
    }

    private static Statement assignment(Tag tag, Tokens tokens) {
        ExpressionReader reader = new ExpressionReader(tokens);
        Target target = Target.read(tokens);
        Expression value =
                tokens.skip("=") ? reader.tupleOf(reader::expression) : filteredBody(tag, tokens, tokens.skip("|"));
        return (scope, _) -> {
            PageRun.current().requireCertainty();
            target.assign(value.evaluate(scope), scope);
        };
    }

    private static Statement filter(Tag tag, Tokens tokens) {
        Expression filtered = filteredBody(tag, tokens, true);
        return (scope, out) -> {
            Object result = filtered.evaluate(scope);
            Runner.print(result instanceof Html html ? html.text() : Values.textOf(result), tag.place, out);
        };
    }

    private static Expression filteredBody(Tag tag, Tokens tokens, boolean hasFilter) {
        Expression chain = scope -> scope.get(BODY);
        for (boolean more = hasFilter; more; more = tokens.skip("|")) {
            chain = new ExpressionReader(tokens).filter(chain);
        }
        Expression filters = chain;
        return around -> {
            Scope scope = around.inner();
            scope.set(BODY, Runner.capture(out -> Runner.run(tag.body, scope, out)));
            return filters.evaluate(scope);
        };
    }

    private static Statement with(Tag tag, Tokens tokens) {
        List<Map.Entry<Target, Expression>> assignments = new ArrayList<>();
        for (boolean more = !tokens.isAtEnd(); more; more = tokens.skip(",")) {
            Target target = Target.read(tokens);
            tokens.expect("=");
            assignments.add(Map.entry(target, new ExpressionReader(tokens).expression()));
        }
        return (around, out) -> {
            Scope scope = around.inner();
            assignments.forEach(each -> each.getKey().assign(each.getValue().evaluate(around), scope));
            Runner.run(tag.body, scope, out);
        };
    }

    private static Statement macro(Tag tag, Tokens tokens) {
        String name = tokens.name();
        Macro macro = new Macro(tag, tokens);
        return (scope, _) -> {
            PageRun.current().requireCertainty();
            scope.set(name, macro.definedIn(scope));
        };
    }

    /** The body becomes a macro, which the one that is called knows as {@code caller}. */
    private static Statement call(Tag tag, Tokens tokens) {
        Macro body = new Macro(tag, tokens);
        String name = tokens.name();
        String field = tokens.skip(".") ? tokens.name() : "";
        Function<Scope, Arguments> given = new ExpressionReader(tokens).arguments();
        return (scope, out) -> {
            Object macro = field.isEmpty() ? scope.get(name) : Members.attribute(scope.get(name), field);
            Arguments arguments = given.apply(scope);
            arguments.named().put("caller", body.definedIn(scope));
            Runner.print(Values.textOf(Members.call(macro, arguments)), tag.place, out);
        };
    }
}
