package org.anymark.core.internal.template;

import static java.util.Objects.requireNonNullElse;

import io.pebbletemplates.pebble.error.ParserException;
import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.error.RootAttributeNotFoundException;
import io.pebbletemplates.pebble.extension.Extension;
import io.pebbletemplates.pebble.extension.core.CoreExtension;
import io.pebbletemplates.pebble.extension.escaper.EscaperExtension;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.core.internal.theme.JinjaHints;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.jspecify.annotations.Nullable;

/** Puts Pebble's errors, which speak of tokens and Java classes, in terms of what the template's author wrote. */
final class ErrorMessages {
    private final TemplateFiles files;
    private final SiteExtension extension;

    ErrorMessages(TemplateFiles files, SiteExtension extension) {
        this.files = files;
        this.extension = extension;
    }

    /** @param rendered the template that was asked for, in case Pebble names none */
    SiteException syntaxError(ParserException error, String rendered) {
        String template = requireNonNullElse(error.getFileName(), rendered);
        int line = requireNonNullElse(error.getLineNumber(), 1);
        Location place = files.placeOf(template, line);
        String problem = explainSyntax(error.getPebbleMessage());
        List<String> code = files.codeAt(template, line);
        if (code.isEmpty()) {
            return place.failure("template", problem);
        }
        String hint = code.stream()
                .map(JinjaHints::syntax)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse("");
        return place.failure("template", "cannot read " + String.join(" … ", code) + ": " + problem + hint);
    }

    private static String explainSyntax(String message) {
        Matcher token = Pattern.compile(
                        "Unexpected (?:token.* value \"(.*?)\"(?: and type .*)?|character \\[(.*)])", Pattern.DOTALL)
                .matcher(message);
        if (message.matches("Unexpected token (\"\\w+_END\".*|.* and type \\w+_END,.*)")) {
            return "something is missing before its end";
        }
        if (token.matches()) {
            return "'" + requireNonNullElse(token.group(1), token.group(2)) + "' is not expected there";
        }
        if (message.contains("cannot include content outside blocks")) {
            return "an {% embed %} can hold only blocks";
        }
        return message;
    }

    /** Explains what went wrong while a page was rendered. */
    String explain(Throwable thrown, Set<String> variables) {
        if (thrown instanceof RootAttributeNotFoundException missing) {
            String name = missing.getAttributeName();
            if (variables.contains(name)) {
                return "a macro does not see '" + name + "'; pass it as an argument";
            }
            String message = noSuch("variable", name, JinjaHints.variable(name), variables);
            return message.endsWith("?") ? message : message + files.adviceOnUnknownVariable();
        }
        if (thrown instanceof PebbleException known) {
            if (known.getCause() instanceof PebbleException inner) {
                return explain(inner, variables);
            }
            return explainUnknownName(known.getPebbleMessage());
        }
        if (thrown instanceof StackOverflowError) {
            return "templates or macros call each other without end";
        }
        if (thrown instanceof ClassCastException || thrown instanceof NullPointerException) {
            return "a filter or operator here got a value of the wrong kind, or none";
        }
        return Objects.toString(thrown.getMessage(), thrown.toString());
    }

    private String explainUnknownName(String message) {
        Matcher unknown = Pattern.compile("(Filter|Test|Function or Macro) \\[(.*)] does not exist.*")
                .matcher(message);
        if (!unknown.matches()) {
            return message;
        }
        String name = unknown.group(2);
        return switch (unknown.group(1)) {
            case "Filter" -> noSuch("filter", name, JinjaHints.filter(name), namesOf(Extension::getFilters));
            case "Test" -> noSuch("test", name, Optional.empty(), namesOf(Extension::getTests));
            default -> noSuch("function or macro", name, JinjaHints.function(name), namesOf(Extension::getFunctions));
        };
    }

    private static String noSuch(String kind, String name, Optional<String> advice, Set<String> known) {
        return "there is no " + kind + " '" + name + "'" + advice.orElseGet(() -> Nearest.hint(name, known));
    }

    private Set<String> namesOf(Function<Extension, @Nullable Map<String, ?>> kind) {
        Set<String> names = new HashSet<>();
        for (Extension source : List.of(new CoreExtension(), new EscaperExtension(), extension)) {
            Map<String, ?> offered = kind.apply(source);
            if (offered != null) {
                names.addAll(offered.keySet());
            }
        }
        names.removeIf(name -> name.startsWith(SiteExtension.ALIAS));
        return names;
    }
}
