package org.anymark.core.internal.base.text;

/** Orders paths as people do: 2 before 10, letter case aside, and a folder's files together. */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String a, String b) {
        int i = sharedStart(a, b);
        int j = i;
        while (i < a.length() && j < b.length()) {
            int order;
            if (isDigit(a, i) && isDigit(b, j)) {
                i = skipZeros(a, i);
                j = skipZeros(b, j);
                int endA = endOfDigits(a, i);
                int endB = endOfDigits(b, j);
                order = Integer.compare(endA - i, endB - j);
                for (; order == 0 && i < endA; i++, j++) {
                    order = Character.compare(a.charAt(i), b.charAt(j));
                }
            } else {
                order = Integer.compare(rank(a.charAt(i++)), rank(b.charAt(j++)));
            }
            if (order != 0) {
                return order;
            }
        }
        int order = Integer.compare(a.length() - i, b.length() - j);
        return order != 0 ? order : a.compareTo(b);
    }

    /** Paths that are sorted together mostly differ late. The result is never inside a number. */
    private static int sharedStart(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int at = 0;
        while (at < shorter && a.charAt(at) == b.charAt(at)) {
            at++;
        }
        while (at > 0 && isDigit(a, at - 1)) {
            at--;
        }
        return at;
    }

    /** The end of a name sorts first, so {@code setup.md} stands before {@code setup-linux.md}. */
    private static int rank(char c) {
        return c == '/' ? -2 : c == '.' ? -1 : Character.toLowerCase(c);
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static int skipZeros(String text, int at) {
        while (text.charAt(at) == '0' && isDigit(text, at + 1)) {
            at++;
        }
        return at;
    }

    private static int endOfDigits(String text, int at) {
        while (isDigit(text, at)) {
            at++;
        }
        return at;
    }
}
