package org.anymark.plugins.internal.includes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.anymark.engine.LineStarts;
import org.anymark.engine.text.Nearest;
import org.anymark.plugins.internal.includes.Excerpt.NotFound;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.JavaMethod;
import org.anymark.site.internal.shared.JavaTokens;
import org.anymark.site.internal.shared.KotlinDeclarations;

/** Picks a Java method or a Kotlin function by a selector such as {@code boil(int)} or {@code Builder.build():body}. */
final class MethodSelector {
    private static final Pattern SELECTOR =
            Pattern.compile("(?:[\\p{javaJavaIdentifierPart}.#]|`[^`(]++`)++\\(.*\\)(?::\\w*+)?");
    private static final String BODY = ":body";
    private static final int MOST_LISTED = 12;

    private final String selector;
    private final List<String> owners;
    private final String name;
    private final List<String> parameters;

    private MethodSelector(String selector) {
        int parenthesis = selector.indexOf('(');
        List<String> names = List.of(selector.substring(0, parenthesis).split("[.#]", -1));
        this.selector = selector;
        this.owners = names.subList(0, names.size() - 1);
        this.name = names.get(names.size() - 1);
        this.parameters = JavaMethod.parametersAt(
                new JavaTokens(selector.substring(parenthesis).replace("?", "")), 0);
    }

    static boolean isAskedFor(IncludeRequest request) {
        return SELECTOR.matcher(request.selector()).matches();
    }

    /** Returns the method with its annotations, or its body, and without its Javadoc comment and any markers of regions. */
    static Excerpt select(SourcedText file, IncludeRequest request) throws NotFound {
        String text = file.text();
        String selector = request.selector().substring(0, request.selector().lastIndexOf(')') + 1);
        String suffix = request.selector().substring(selector.length());
        if (!suffix.isEmpty() && !suffix.equals(BODY)) {
            throw new NotFound("has no '" + request.selector() + "'; only '" + BODY + "' may follow a method");
        }
        boolean isKotlin = request.path().endsWith(".kt") || request.path().endsWith(".kts");
        if (!isKotlin && !request.path().endsWith(".java")) {
            throw new NotFound(
                    "is neither Java nor Kotlin, so it has no method '" + selector + "'; mark a region in it");
        }
        JavaTokens tokens = isKotlin ? JavaTokens.ofKotlin(text) : new JavaTokens(text);
        LineStarts lines = new LineStarts(text);
        if (tokens.flaw().isPresent()) {
            JavaTokens.Flaw flaw = tokens.flaw().get();
            int line = lines.positionOf(flaw.offset()).line();
            throw new NotFound("cannot be searched for a method; on line " + line + ", " + flaw.message());
        }
        List<JavaMethod> methods = isKotlin ? new KotlinDeclarations(tokens).functions() : JavaMethod.allIn(tokens);
        JavaMethod method = new MethodSelector(selector).chooseFrom(methods);
        int start = method.start();
        int end = method.end();
        if (suffix.equals(BODY)) {
            JavaMethod.Body body = method.body().orElseThrow(() -> new NotFound("gives '" + selector + "' no body"));
            String inside = text.substring(body.start(), body.end());
            start = body.end() - inside.stripLeading().length();
            end = start + inside.strip().length();
        }
        List<SourcedText> shown =
                JavaRegions.withoutMarkers(file.lines(), lines.positionOf(start), lines.positionOf(end));
        return Excerpt.inJavaNotation(start == end ? List.of() : shown, Optional.empty());
    }

    private JavaMethod chooseFrom(List<JavaMethod> methods) throws NotFound {
        List<JavaMethod> namesakes =
                methods.stream().filter(method -> method.name().equals(name)).toList();
        if (namesakes.isEmpty()) {
            Set<String> names = new HashSet<>();
            methods.forEach(method -> names.add(method.name() + "()"));
            throw new NotFound("has no method '" + selector + "'" + Nearest.hint(name + "()", names));
        }
        List<JavaMethod> fitting = namesakes.stream()
                .filter(method -> hasOwners(method) && hasParameters(method))
                .toList();
        if (fitting.isEmpty()) {
            throw new NotFound("has no method '" + selector + "'; it has " + listed(namesakes));
        }
        List<JavaMethod> best = preferExactParameters(outermost(fitting));
        if (best.size() > 1) {
            throw new NotFound("has several methods '" + selector + "'; write one of " + listed(best));
        }
        return best.get(0);
    }

    private boolean hasOwners(JavaMethod method) {
        int depth = method.owners().size();
        return depth >= owners.size()
                && method.owners().subList(depth - owners.size(), depth).equals(owners);
    }

    private boolean hasParameters(JavaMethod method) {
        return parameters.isEmpty() || fitsParameters(method.parameters()) || fitsParameters(method.erasedParameters());
    }

    /** A type may be written with or without its package, whichever way the file has it. */
    private boolean fitsParameters(List<String> types) {
        if (types.size() != parameters.size()) {
            return false;
        }
        for (int i = 0; i < parameters.size(); i++) {
            String declared = "." + types.get(i);
            String asked = "." + parameters.get(i);
            if (!declared.endsWith(asked) && !asked.endsWith(declared)) {
                return false;
            }
        }
        return true;
    }

    private static List<JavaMethod> outermost(List<JavaMethod> methods) {
        int depth = methods.stream()
                .mapToInt(method -> method.owners().size())
                .min()
                .orElseThrow();
        return methods.stream()
                .filter(method -> method.owners().size() == depth)
                .toList();
    }

    private List<JavaMethod> preferExactParameters(List<JavaMethod> methods) {
        List<JavaMethod> exact = methods.stream()
                .filter(method -> method.erasedParameters().equals(parameters))
                .toList();
        return exact.isEmpty() ? methods : exact;
    }

    /** Selectors that pick these methods. They name the type only where that is needed. */
    private String listed(List<JavaMethod> methods) {
        boolean showsOwners = !owners.isEmpty()
                || methods.stream().map(JavaMethod::owners).distinct().count() > 1;
        StringJoiner list = new StringJoiner(", ");
        for (JavaMethod method : methods.subList(0, Math.min(MOST_LISTED, methods.size()))) {
            List<String> names = new ArrayList<>();
            if (showsOwners) {
                names.addAll(method.owners());
            }
            names.add(method.name());
            list.add("'" + String.join(".", names) + "(" + String.join(", ", method.erasedParameters()) + ")'");
        }
        if (methods.size() > MOST_LISTED) {
            list.add("and " + (methods.size() - MOST_LISTED) + " more");
        }
        return list.toString();
    }
}
