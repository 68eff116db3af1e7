package org.anymark.importers.internal.mavensite;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.SourcedTexts;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/**
 * Runs one page as a Velocity template, as far as pages use it for their values: references, {@code #set} with a
 * literal, {@code #parse}, {@code #include}, comments and unparsed text.
 */
final class Velocity {
    private static final String QUOTED = "\"[^\"]{0,2000}+\"|'[^']{0,2000}+'";
    private static final String NAME = "[A-Za-z]\\w*+";

    /** A name with its steps into an object: {@code .member}, {@code .method(…)}, {@code [0]} or {@code ["key"]}. */
    private static final String PATH = NAME + "(?:\\." + NAME + "(?:\\((?:" + QUOTED + "|[^()\"'\\n]){0,200}+\\))?"
            + "|\\[(?:\\d++|" + QUOTED + ")]){0,9}+";

    private static final Pattern REFERENCE = Pattern.compile(
            "(?<escape>\\\\{0,8}+)\\$(?<quiet>!)?(?:\\{(?<braced>" + PATH + "(?:-[\\w.-]++)?)}|(?<bare>" + PATH + "))");
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "#\\[\\[(?<unparsed>(?s:.*?))(?:]]#|\\z)",
            "\\\\(?<escaped>#(?:set|parse|include|if|else|end|foreach|macro)\\b)",
            "(?<comment>##.*+\\n?|#\\*(?s:.*?)(?:\\*#|\\z))",
            "(?m:^[ \\t]*+)?#set\\s*+\\(\\s*+\\$(?<name>" + NAME + ")\\s*+=\\s*+(?<value>" + QUOTED + "|\\$\\{?" + PATH
                    + "}?|[\\w.]++)\\s*+\\)[ \\t]*+\\n?",
            "#(?<how>parse|include)\\s*+\\(\\s*+(?<file>" + QUOTED + ")\\s*+\\)",
            "#\\{?(?<other>set|if|foreach|macro|evaluate|define|parse|include)}?\\s*+\\(",
            REFERENCE.pattern()));

    /** The ways to read a property that has a dot in its name. */
    private static final Pattern PROPERTY = Pattern.compile(
            "(?:context\\.get\\(|project\\.properties(?:\\.get(?:Property)?\\(|\\[))\\s*+(" + QUOTED + ")\\s*+[)\\]]");

    private static final Pattern GETTER = Pattern.compile("\\.get([A-Z])(\\w*+)\\(\\)");

    /** What Maven Site gives templates, and we do not. */
    private static final Pattern TOOL = Pattern.compile(
            "(date|publishDate|alignedFile(Name|Path))\\b.*"
                    + "|(context|site|decoration|esc|math|number|display|convert|render|sorter|i18n|PathTool|StringUtils|FileUtils)\\..*");

    /** The values that every project has. */
    private static final Pattern BASIC = Pattern.compile("project\\.(version|name|groupId|artifactId|url|description)");

    /** Maven would print a folder of the machine that it ran on. A page that names one means the reference itself. */
    private static final Pattern LOCAL_FOLDER = Pattern.compile("project\\.(basedir|file|build\\..*|reporting\\..*)");

    private final Pom pom;
    private final BeforeParsePage event;
    private final List<Diagnostic> warnings;

    /** Maven Site offers these for writing the signs that Velocity would take. */
    private final Map<String, String> variables = new HashMap<>(Map.of(
            "esc.h",
            "#",
            "esc.hash",
            "#",
            "esc.d",
            "$",
            "esc.dollar",
            "$",
            "esc.b",
            "\\",
            "esc.q",
            "\"",
            "esc.s",
            "'",
            "esc.e",
            "!",
            "esc.n",
            "\n"));

    Velocity(Pom pom, BeforeParsePage event, List<Diagnostic> warnings) {
        this.pom = pom;
        this.event = event;
        this.warnings = warnings;
        String address = SitePaths.withoutExtension(event.page().path()) + ".html";
        variables.put("currentFilePath", address);
        variables.put("currentFileName", address);
        variables.put(
                "relativePath",
                address.contains("/") ? SitePaths.folder(address).replaceAll("[^/]++", "..") : ".");
    }

    /** @param depth how many templates include this one */
    SourcedText run(SourcedText template, int depth) {
        SourcedText.Builder out = SourcedText.builder(template.locate(0));
        int copied = 0;
        for (Matcher token = TOKEN.matcher(template.text()); token.find(); copied = token.end()) {
            out.append(template.slice(copied, token.start()));
            Location place = template.locate(token.start());
            if (token.group("unparsed") != null) {
                out.append(template.slice(token.start("unparsed"), token.end("unparsed")));
            } else if (token.group("file") != null) {
                out.append(included(token, place, depth + 1));
            } else {
                out.append(outputOf(token, place), place);
            }
        }
        return out.append(template.slice(copied, template.text().length())).build();
    }

    private SourcedText included(Matcher token, Location place, int depth) {
        SourcedTexts.checkDepth(depth, place);
        SourcedText text = SourcedTexts.read(
                        event, SourcedTexts.folderOf(place), valueOf(token.group("file"), place), place)
                .orElse(SourcedTexts.nothing(place));
        return token.group("how").equals("parse") ? run(text, depth) : text;
    }

    private String outputOf(Matcher token, Location place) {
        if (token.group("comment") != null) {
            return "";
        }
        if (token.group("escaped") != null) {
            return token.group("escaped");
        }
        if (token.group("name") != null) {
            variables.put(token.group("name"), valueOf(token.group("value"), place));
            return "";
        }
        if (token.group("other") != null) {
            warn(place, "this #" + token.group("other") + " cannot be run, so it stays text");
            return token.group();
        }
        return filled(token, place);
    }

    /** References are filled in between double quotes, and not between single ones. */
    private String valueOf(String literal, Location place) {
        if (literal.startsWith("'")) {
            return literal.substring(1, literal.length() - 1);
        }
        StringBuilder value = new StringBuilder();
        Matcher reference =
                REFERENCE.matcher(literal.startsWith("\"") ? literal.substring(1, literal.length() - 1) : literal);
        while (reference.find()) {
            reference.appendReplacement(value, Matcher.quoteReplacement(filled(reference, place)));
            if (value.length() > TextFiles.MAX_BYTES) {
                throw place.failure("limit", "this value is larger than a page may be");
            }
        }
        return reference.appendTail(value).toString();
    }

    /** A reference with no value stays as it is, since most pages about Maven show such references. */
    private String filled(Matcher reference, Location place) {
        String typed = Objects.requireNonNullElse(reference.group("braced"), reference.group("bare"));
        String path = GETTER.matcher(typed)
                .replaceAll(getter -> "." + getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2));
        Matcher property = PROPERTY.matcher(path);
        String name = property.matches() ? valueOf(property.group(1), place) : path;
        // To Velocity a dot is a step into an object, so a property with a dot in its name is not found by that name
        // alone.
        boolean isReachable = property.matches() || !name.contains(".") || name.startsWith("project.");
        String value = variables.get(name);
        if (value == null && isReachable) {
            value = pom.valueOf(name).orElse(null);
        }
        int backslashes = reference.group("escape").length();
        if (backslashes % 2 == 1) {
            return value == null ? reference.group() : reference.group().substring(backslashes / 2 + 1);
        }
        if (value == null) {
            reportUnknown(name, property.matches(), reference, place);
            return reference.group("quiet") == null ? reference.group() : "";
        }
        if (value.contains("${") && !variables.containsKey(name)) {
            warn(place, "'" + name + "' is " + value + ", which pom.xml and its parents on disk do not define");
        }
        return "\\".repeat(backslashes / 2) + value;
    }

    /** Says nothing where Maven would have left the reference as it is too. */
    private void reportUnknown(String name, boolean isProperty, Matcher reference, Location place) {
        String root = name.split("[.\\[]", 2)[0];
        boolean isKnownObject = root.equals("project")
                || variables.containsKey(root)
                || pom.valueOf(root).isPresent();
        boolean isCall = name.contains("(") || name.contains("[");
        boolean mayBeInherited = pom.hasRemoteParent()
                && root.equals("project")
                && !LOCAL_FOLDER.matcher(name).matches();
        if (!isProperty && (TOOL.matcher(name).matches() || (isCall && isKnownObject))) {
            warn(place, "$" + name + " cannot be run, so it stays text");
        } else if (isProperty || mayBeInherited || BASIC.matcher(name).matches()) {
            warn(place, "pom.xml and its parents on disk do not say what '" + name + "' is");
        } else if (pom.hasRemoteParent() && reference.group("braced") != null && name.equals(root)) {
            event.note("${" + name
                    + "} stays as it was typed; if a parent that is not on disk defines it, give it with --variable");
        }
    }

    private void warn(Location place, String message) {
        warnings.add(place.warning("macro", message));
    }
}
