package org.anymark.jvm.internal.examples;

import java.util.regex.Pattern;
import org.anymark.site.internal.shared.Javac;

/** Puts a message of the compiler on one line, and takes the names of the {@link ProgramWrapper} out of it. */
final class CompilerMessages {
    private static final String OUTER = "(?<![\\p{javaJavaIdentifierPart}.])(?:\\p{javaJavaIdentifierPart}++\\.)*?"
            + Pattern.quote(ProgramWrapper.OUTER_CLASS) + "\\d++";
    private static final String INNER = Pattern.quote(ProgramWrapper.INNER_CLASS);
    private static final String METHOD = Pattern.quote(ProgramWrapper.METHOD) + "\\(\\)";
    private static final String FRAME = "(?:" + OUTER + "\\." + INNER + "|" + INNER + "|" + METHOD + ")";

    private static final Pattern QUALIFIER = Pattern.compile(OUTER + "\\.(?:" + INNER + "\\.|(?!" + INNER + "))");
    private static final Pattern LOCATION = Pattern.compile("; location: class " + FRAME);
    private static final Pattern IN_FRAME = Pattern.compile(" in (?:class |method )?" + FRAME);
    private static final Pattern ANY_FRAME = Pattern.compile("(?:class |method )?" + FRAME);

    private static final Pattern BINARY_QUALIFIER = Pattern.compile(OUTER + "[$.](?:" + INNER + "\\$)?");

    private CompilerMessages() {}

    /** Shortens the names of an example's own classes, as they are when it runs. */
    static String withoutWrapper(String text) {
        return BINARY_QUALIFIER.matcher(text).replaceAll("");
    }

    static String reworded(String message) {
        String text = Javac.onOneLine(message).replace("cannot find symbol; symbol:", "cannot find symbol:");
        if (text.equals("'void' type not allowed here")) {
            return text + "; a call without a result has no value, and what it prints belongs in a fence 'output'";
        }
        text = QUALIFIER.matcher(text).replaceAll("");
        text = LOCATION.matcher(text).replaceAll("");
        text = IN_FRAME.matcher(text).replaceAll("");
        return ANY_FRAME.matcher(text).replaceAll("this example");
    }
}
