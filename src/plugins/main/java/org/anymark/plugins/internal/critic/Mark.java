package org.anymark.plugins.internal.critic;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of mark. A substitution is a deletion and an insertion. */
enum Mark {
    INSERTION("{++", "++}", "ins"),
    DELETION("{--", "--}", "del"),
    HIGHLIGHT("{==", "==}", "mark"),
    COMMENT("{>>", "<<}", "span");

    /**
     * While the page is parsed, this stands in for a mark's start or end. It is a code that Unicode keeps free for such
     * uses, between punctuation marks, so that emphasis beside it works as it does beside a brace.
     */
    static final Pattern STAND_IN = Pattern.compile("\u2e0c([\ufdd0-\ufdd4])\u2e0d");

    static final String END = standIn('\ufdd4');

    final String opener;
    final String closer;
    final String tag;

    Mark(String opener, String closer, String tag) {
        this.opener = opener;
        this.closer = closer;
        this.tag = tag;
    }

    /** The stand-in for this mark's start. */
    String start() {
        return standIn(
                switch (this) {
                    case INSERTION -> '\ufdd0';
                    case DELETION -> '\ufdd1';
                    case HIGHLIGHT -> '\ufdd2';
                    case COMMENT -> '\ufdd3';
                });
    }

    /** The mark that a stand-in starts, or nothing if it is an end. */
    static Optional<Mark> startedBy(String standIn) {
        return Arrays.stream(values())
                .filter(mark -> mark.start().equals(standIn))
                .findFirst();
    }

    private static String standIn(char code) {
        return "\u2e0c" + code + "\u2e0d";
    }
}
