package org.anymark.jvm.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads and compares lists of parameters, as people write them and as Javadoc's anchors have them. */
public final class Signatures {
    private static final Pattern MODIFIER = Pattern.compile("@[\\w.]+|\\bfinal\\b");
    private static final Pattern NAME_AFTER_TYPE = Pattern.compile("(?<=[\\s\\]]|\\.\\.\\.)[\\p{L}_$][\\p{L}\\d_$]*$");
    private static final Pattern SPACE = Pattern.compile("\\s");

    private Signatures() {}

    /** {@code fill(List<String> tea, int... cups)} gives {@code List} and {@code int...}. */
    public static List<String> parametersOf(String signature) {
        String inside = signature.substring(signature.indexOf('(') + 1, signature.length() - 1);
        if (inside.isBlank()) {
            return List.of();
        }
        List<String> types = new ArrayList<>();
        for (String parameter : withoutTypeArguments(inside).split(",", -1)) {
            String declared = MODIFIER.matcher(parameter).replaceAll("").strip();
            String type = NAME_AFTER_TYPE.matcher(declared).replaceFirst("");
            types.add(SPACE.matcher(type).replaceAll(""));
        }
        return List.copyOf(types);
    }

    /** Drops all that stands in angle brackets. If they do not pair, the text stays as it is. */
    static String withoutTypeArguments(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // The arrow of a Kotlin function type closes nothing.
            boolean closes = c == '>' && depth > 0 && text.charAt(i - 1) != '-';
            if (c == '<') {
                depth++;
            } else if (closes) {
                depth--;
            } else if (depth == 0) {
                kept.append(c);
            }
        }
        return depth == 0 ? kept.toString() : text;
    }

    /** Whether the typed types name the declared ones. They may lack their packages, and an array stands for varargs. */
    static boolean match(List<String> typed, List<String> declared) {
        if (typed.size() != declared.size()) {
            return false;
        }
        for (int i = 0; i < typed.size(); i++) {
            if (!("." + asArray(declared.get(i))).endsWith("." + asArray(typed.get(i)))) {
                return false;
            }
        }
        return true;
    }

    /** {@code java.util.Map.Entry} gives {@code Map.Entry}. */
    public static String withoutPackage(String type) {
        int start = 0;
        while (start < type.length() && Character.isLowerCase(type.charAt(start))) {
            int dot = type.indexOf('.', start);
            if (dot < 0 || type.startsWith("...", dot)) {
                break;
            }
            start = dot + 1;
        }
        return type.substring(start);
    }

    private static String asArray(String type) {
        return type.replace("...", "[]");
    }
}
