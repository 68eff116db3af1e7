package org.anymark.site.support;

import java.io.File;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Paths inside a site: relative, with slashes, and with the empty string as the root. */
public final class SitePaths {
    /** A short number in front is there for sorting. A long one, such as a year or a serial number, is the name. */
    private static final Pattern SORTING_NUMBER = Pattern.compile("^\\d{1,3}[-_. ]+(?=\\p{L})");

    /** A hyphen between digits, as in a date, is no space. */
    private static final Pattern SPACE = Pattern.compile("_|(?<!\\d)-|-(?!\\d)");

    private SitePaths() {}

    /** The path of the folder that holds this one. */
    public static String folder(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** The last part of the path. */
    public static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Joins two paths, either of which may be the root. */
    public static String join(String folder, String name) {
        if (folder.isEmpty() || name.isEmpty()) {
            return folder + name;
        }
        return folder + "/" + name;
    }

    /** In lower case and without the dot. */
    public static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The path up to the last dot of its name. A dot that starts the name does not count. */
    public static String withoutExtension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
    }

    /** Whether the file is Markdown by its extension. */
    public static boolean isPage(String path) {
        String extension = extension(path);
        return extension.equals("md") || extension.equals("markdown");
    }

    /** Follows a path from a folder, or from the root if it starts with a slash. Steps above the root stay as "..". */
    public static String resolve(String folder, String path) {
        String joined = path.startsWith("/") ? path : join(folder, path);
        StringBuilder result = new StringBuilder(joined.length());
        // The steps above the root stand at the start, up to this length, and cannot be taken back.
        int aboveRoot = 0;
        int start = 0;
        while (start < joined.length()) {
            int slash = joined.indexOf('/', start);
            int end = slash < 0 ? joined.length() : slash;
            boolean staysHere = end == start || (end - start == 1 && joined.charAt(start) == '.');
            boolean goesUp = end - start == 2 && joined.startsWith("..", start);
            if (goesUp && result.length() > aboveRoot) {
                result.setLength(Math.max(0, result.lastIndexOf("/")));
            } else if (!staysHere) {
                if (!result.isEmpty()) {
                    result.append('/');
                }
                result.append(joined, start, end);
                if (goesUp) {
                    aboveRoot = result.length();
                }
            }
            start = end + 1;
        }
        return result.toString();
    }

    /** Whether a path from {@link #resolve} leads above the root. */
    public static boolean leavesRoot(String resolved) {
        return resolved.equals("..") || resolved.startsWith("../");
    }

    /** Whether the path names a file under the root in its one plain spelling, on every system. */
    public static boolean isPlain(String path) {
        return !path.isEmpty()
                && path.indexOf('\0') < 0
                && (File.separatorChar == '/' || (path.indexOf('\\') < 0 && path.indexOf(':') < 0))
                && !leavesRoot(path)
                && resolve("", path).equals(path);
    }

    /** Turns {@code 02-getting_started.md} into "Getting started". */
    public static String readableName(String path) {
        String name = isPage(path) ? withoutExtension(name(path)) : name(path);
        String words = SPACE.matcher(SORTING_NUMBER.matcher(name).replaceFirst(""))
                .replaceAll(" ")
                .strip();
        if (words.isEmpty()) {
            return name;
        }
        int first = words.codePointAt(0);
        return Character.toString(Character.toTitleCase(first)) + words.substring(Character.charCount(first));
    }

    /** The same letter can be stored composed or decomposed; a site uses the composed form throughout. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
