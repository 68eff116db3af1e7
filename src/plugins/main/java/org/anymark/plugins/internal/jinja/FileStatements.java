package org.anymark.plugins.internal.jinja;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.plugins.internal.jinja.Statements.Statement;
import org.anymark.site.support.SitePaths;

/** Reads the tags that bring in other files: {@code include}, {@code import}, {@code from}, {@code extends} and {@code block}. */
final class FileStatements {
    private FileStatements() {}

    static Statement read(Tag tag, Tokens tokens) {
        if (tag.name.equals("block")) {
            return block(tokens);
        }
        Expression path = new ExpressionReader(tokens).expression();
        Statement statement = switch (tag.name) {
            case "include" -> include(tag, path, tokens);
            case "extends" -> (scope, _) -> scope.blocks.parent = Optional.of(load(tag, path, scope));
            default -> importing(tag, path, tokens);
        };
        return (scope, out) -> {
            PageRun.current().requireCertainty();
            statement.run(scope, out);
        };
    }

    private static Statement block(Tokens tokens) {
        String name = tokens.name();
        boolean isScoped = tokens.skip("scoped");
        return (scope, out) -> {
            // In a file that extends another, a block is only defined.
            if (scope.blocks.parent.isEmpty()) {
                PageRun.current().nested(() -> scope.blocks.render(name, 0, isScoped ? scope : scope.blocks.top, out));
            }
        };
    }

    /** Of a list of paths, the first that leads to a file counts. */
    private static Statement include(Tag tag, Expression paths, Tokens tokens) {
        boolean ignoresMissing = tokens.skip("ignore", "missing");
        boolean hasContext = readContext(tokens, true);
        return (scope, out) -> {
            Object given = paths.evaluate(scope);
            List<Object> candidates =
                    given instanceof List || given instanceof Sequence ? Values.itemsOf(given) : List.of(given);
            for (int i = 0; i < candidates.size(); i++) {
                String path = resolve(candidates.get(i), tag);
                if (PageRun.current().hasFile(path) || (i == candidates.size() - 1 && !ignoresMissing)) {
                    Runner.include(PageRun.current().template(path), scopeFor(hasContext, scope), tag.place, out);
                    return;
                }
            }
        };
    }

    private static Statement importing(Tag tag, Expression path, Tokens tokens) {
        // By the name that each gets here. An empty one stands for the whole file.
        Map<String, String> imported = new LinkedHashMap<>();
        if (tag.name.equals("import")) {
            tokens.expect("as");
            imported.put(tokens.name(), "");
        } else {
            tokens.expect("import");
            do {
                String name = tokens.name();
                imported.put(tokens.skip("as") ? tokens.name() : name, name);
            } while (tokens.skip(","));
        }
        boolean hasContext = readContext(tokens, false);
        return (scope, _) -> {
            Scope file = scopeFor(hasContext, scope);
            Runner.include(load(tag, path, scope), file, tag.place, new StringWriter());
            Namespace exports = file.exports();
            imported.forEach((alias, name) -> scope.set(
                    alias, name.isEmpty() ? exports : exports.fields().getOrDefault(name, Undefined.member(name))));
        };
    }

    private static boolean readContext(Tokens tokens, boolean usual) {
        return tokens.skip("with", "context") || (!tokens.skip("without", "context") && usual);
    }

    private static Scope scopeFor(boolean hasContext, Scope around) {
        return new Scope(hasContext ? around::find : _ -> null);
    }

    private static Template load(Tag tag, Expression path, Scope scope) {
        return PageRun.current().template(resolve(path.evaluate(scope), tag));
    }

    /** A path starts at the folder of includes. One with a dot that leads nowhere from there starts at its own file. */
    private static String resolve(Object given, Tag tag) {
        String typed = Values.textOf(given);
        String fromTop = SitePaths.resolve("", typed);
        boolean isRelative = typed.startsWith("../")
                || (typed.startsWith("./") && !PageRun.current().hasFile(fromTop));
        return isRelative ? SitePaths.resolve(SitePaths.folder(tag.path), typed) : fromTop;
    }
}
