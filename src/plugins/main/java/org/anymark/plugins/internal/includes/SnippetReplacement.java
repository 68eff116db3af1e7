package org.anymark.plugins.internal.includes;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.anymark.plugins.internal.includes.Excerpt.NotFound;
import org.anymark.site.event.SourcedText;

/** Carries out a {@code @replace} tag of Javadoc's snippets. */
final class SnippetReplacement {
    /** The expression comes from a file that may be a stranger's, so the work on a line is limited. */
    private static final int STEPS_PER_CHARACTER = 500;

    private static final int MAX_GROWTH = 1_000;

    private SnippetReplacement() {}

    static SourcedText apply(SnippetMarkup.Tag tag, SourcedText line) throws NotFound {
        try {
            Matcher matcher = patternOf(tag).matcher(new MeteredLine(line.text()));
            String replacement = tag.attributes().get("replacement");
            if (replacement == null) {
                throw failure(line, "it has no 'replacement'");
            }
            StringBuilder replaced = new StringBuilder();
            while (matcher.find()) {
                matcher.appendReplacement(replaced, replacement);
                if (replaced.length() > line.text().length() + MAX_GROWTH) {
                    throw failure(line, "the line would grow by more than " + MAX_GROWTH + " characters");
                }
            }
            return Excerpt.retyped(line, matcher.appendTail(replaced).toString());
        } catch (PatternSyntaxException e) {
            throw failure(line, "its 'regex' is wrong: " + e.getDescription());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw failure(line, "its 'replacement' is wrong: " + e.getMessage());
        } catch (TooManySteps | StackOverflowError e) {
            throw failure(line, "its 'regex' takes too many steps");
        }
    }

    private static Pattern patternOf(SnippetMarkup.Tag tag) {
        String substring = tag.attributes().get("substring");
        if (substring != null) {
            return Pattern.compile(substring, Pattern.LITERAL);
        }
        return Pattern.compile(tag.attributes().getOrDefault("regex", ".+"));
    }

    private static NotFound failure(SourcedText line, String reason) {
        return new NotFound(
                "has a @replace that fails on line " + line.locate(0).line() + ", since " + reason);
    }

    /** Ends a match that has used up its steps. */
    private static final class TooManySteps extends RuntimeException {}

    /** A line that counts how often an expression looks at it. */
    private static final class MeteredLine implements CharSequence {
        private final String text;
        private long stepsLeft;

        MeteredLine(String text) {
            this.text = text;
            this.stepsLeft = STEPS_PER_CHARACTER * (text.length() + 1L);
        }

        @Override
        public char charAt(int index) {
            step();
            return text.charAt(index);
        }

        @Override
        public int length() {
            step();
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }

        private void step() {
            if (--stepsLeft < 0) {
                throw new TooManySteps();
            }
        }
    }
}
