package org.anymark.jvm.internal.reference;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Java sources that stand in for files with a comment that the compiler would not read otherwise. Each keeps the comment at
 * its line, so that messages point into the real file.
 */
final class StandIns {
    /** Stands for the slash after a star, which would end the comment. Unicode keeps it free for such use. */
    static final char SLASH = '\uFDD2';

    private static final Pattern BODY_START = Pattern.compile("(?i)<body\\b[^>]*+>");
    private static final Pattern BODY_END = Pattern.compile("(?i)</body\\s*+>");

    private StandIns() {}

    /**
     * A class with the module's imports and comment. As a module, it would make the compiler insist on all modules that it
     * requires.
     *
     * @param number tells the class from other stand-ins
     */
    static String forModule(ModuleInfo module, String text, int number) {
        return text.substring(0, module.start()) + "class $Module" + number + " {}";
    }

    static String forOverview(String html, int number) {
        return asComment(html) + " class $Overview" + number + " {}";
    }

    static String forPackage(String html, String packageName) {
        return asComment(html) + " package " + packageName + ";";
    }

    private static String asComment(String html) {
        Matcher bodyStart = BODY_START.matcher(html);
        int start = bodyStart.find() ? bodyStart.end() : 0;
        Matcher bodyEnd = BODY_END.matcher(html);
        int end = bodyEnd.find(start) ? bodyEnd.start() : html.length();
        // Neither the end of a comment nor a path such as C:\\users may mean anything to the compiler.
        String body = html.substring(start, end).replace("*/", "*" + SLASH).replace("\\u", "\\u005cu");
        return html.substring(0, start).replaceAll("[^\n]", "") + "/** " + body + " */";
    }
}
