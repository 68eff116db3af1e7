package org.anymark.engine.internal.inline;

import org.anymark.engine.pattern.DelimiterPattern;
import org.anymark.engine.pattern.Node;
import org.anymark.engine.pattern.Options;

/** Text between one or two tildes on each side. */
public final class Strikethrough implements DelimiterPattern {
    private final int fewest;

    public Strikethrough(Options options) {
        fewest = options.flag("singleTilde", true) ? 1 : 2;
    }

    @Override
    public String triggers() {
        return "~";
    }

    @Override
    public int signsUsed(Run opener, Run closer) {
        int length = closer.length();
        return opener.length() == length && length >= fewest && length <= 2 ? length : 0;
    }

    @Override
    public Node wrapper() {
        return Node.inline("del");
    }
}
