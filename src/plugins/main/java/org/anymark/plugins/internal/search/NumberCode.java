package org.anymark.plugins.internal.search;

/**
 * Writes whole numbers as characters that need no escape in a script. Each character holds five bits, lowest first, and
 * a number's last character comes from a range of its own. So most numbers of the index take one byte, and none takes a
 * separator. {@code decode} in {@code index.js} reads them.
 */
final class NumberCode {
    static final int LONGEST = 7;

    private static final int BITS = 5;
    private static final int BASE = 1 << BITS;
    private static final int ZERO_IF_MORE_FOLLOW = '(';
    private static final int ZERO_IF_LAST = ']';

    private NumberCode() {}

    static int length(int number) {
        int length = 1;
        for (int rest = number; rest >= BASE; rest >>= BITS) {
            length++;
        }
        return length;
    }

    /** Returns the index after the number. */
    static int write(int number, byte[] bytes, int start) {
        int at = start;
        int rest = number;
        for (; rest >= BASE; rest >>= BITS) {
            bytes[at++] = (byte) (ZERO_IF_MORE_FOLLOW + (rest & (BASE - 1)));
        }
        bytes[at] = (byte) (ZERO_IF_LAST + rest);
        return at + 1;
    }
}
