package org.anymark.site.internal.shared;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.JavaSnippet.Mistake;
import org.anymark.site.internal.shared.JavaSnippet.Tag;

/** Runs the {@code substring} or {@code regex} of a tag in one of Javadoc's snippets. */
final class SnippetExpressions {
    /** The expression comes from a file that may be a stranger's, so the work on a line is limited. */
    private static final int STEPS_PER_CHARACTER = 500;

    private static final int MAX_GROWTH = 1_000;

    private SnippetExpressions() {}

    static SourcedText replace(Tag tag, SourcedText line) throws Mistake {
        return search(tag, line, matcher -> {
            String replacement = tag.attributes().get("replacement");
            if (replacement == null) {
                throw failure(tag, line, "it has no 'replacement'");
            }
            StringBuilder replaced = new StringBuilder();
            while (matcher.find()) {
                matcher.appendReplacement(replaced, replacement);
                if (replaced.length() > line.text().length() + MAX_GROWTH) {
                    throw failure(tag, line, "the line would grow by more than " + MAX_GROWTH + " characters");
                }
            }
            return SourcedText.of(matcher.appendTail(replaced).toString(), line.locate(0));
        });
    }

    static List<MatchResult> matches(Tag tag, SourcedText line) throws Mistake {
        return search(tag, line, matcher -> matcher.results().toList());
    }

    private static <T> T search(Tag tag, SourcedText line, Search<T> search) throws Mistake {
        try {
            return search.run(patternOf(tag).matcher(new MeteredLine(line.text())));
        } catch (PatternSyntaxException e) {
            throw failure(tag, line, "its 'regex' is wrong: " + e.getDescription());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw failure(tag, line, "its 'replacement' is wrong: " + e.getMessage());
        } catch (TooManySteps | StackOverflowError e) {
            throw failure(tag, line, "its 'regex' takes too many steps");
        }
    }

    private static Pattern patternOf(Tag tag) {
        String substring = tag.attributes().get("substring");
        if (substring != null) {
            return Pattern.compile(substring, Pattern.LITERAL);
        }
        return Pattern.compile(tag.attributes().getOrDefault("regex", ".+"));
    }

    private static Mistake failure(Tag tag, SourcedText line, String reason) {
        return new Mistake(
                "has a @" + tag.name() + " that fails on line " + line.locate(0).line() + ", since " + reason);
    }

    private interface Search<T> {
        T run(Matcher matcher) throws Mistake;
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
