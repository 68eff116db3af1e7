package org.anymark.site.event;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.anymark.site.model.Location;
import org.anymark.site.support.TextFiles;

/**
 * A text that knows where each of its parts was written. A plugin that puts a page together from such parts keeps later
 * diagnostics at the right file and line. It is immutable.
 */
public final class SourcedText {
    /** From this offset on, the text is that at the origin. Each line starts a part of its own. */
    private record Part(int start, Location origin) {
        Location locate(int offset) {
            return offset == start
                    ? origin
                    : new Location(origin.file(), origin.line(), origin.column() + offset - start);
        }
    }

    private static final long MAX_CHARS = TextFiles.MAX_BYTES;

    private final String text;
    private final List<Part> parts;

    private SourcedText(String text, List<Part> parts) {
        this.text = text;
        this.parts = parts;
    }

    /** A text that stands in a file just so, from this place on. */
    public static SourcedText of(String text, Location start) {
        List<Part> parts = new ArrayList<>(List.of(new Part(0, start)));
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            parts.add(new Part(end + 1, new Location(start.file(), start.line() + parts.size(), 1)));
        }
        return new SourcedText(text, parts);
    }

    /** Starts an empty text, which counts as written at this place while it stays empty. */
    public static Builder builder(Location start) {
        return new Builder(start);
    }

    /** The characters. */
    public String text() {
        return text;
    }

    /** Where the character at this offset was written. */
    public Location locate(int offset) {
        return parts.get(indexOfPartAt(offset)).locate(offset);
    }

    /** The offsets at which a line starts, or a part that was written elsewhere, in order and from 0. */
    public List<Integer> partStarts() {
        return parts.stream().map(Part::start).toList();
    }

    /** The text from the first offset up to the second. */
    public SourcedText slice(int start, int end) {
        return slice(start, end, indexOfPartAt(start));
    }

    private SourcedText slice(int start, int end, int firstPart) {
        List<Part> sliced = new ArrayList<>(1);
        sliced.add(new Part(0, parts.get(firstPart).locate(start)));
        for (int i = firstPart + 1; i < parts.size() && parts.get(i).start() < end; i++) {
            sliced.add(new Part(parts.get(i).start() - start, parts.get(i).origin()));
        }
        return new SourcedText(text.substring(start, end), sliced);
    }

    /** The lines, without their line breaks. A line break at the end starts no further line. */
    public List<SourcedText> lines() {
        List<SourcedText> lines = new ArrayList<>();
        int start = 0;
        int part = 0;
        while (start < text.length()) {
            int lineBreak = text.indexOf('\n', start);
            int end = lineBreak < 0 ? text.length() : lineBreak;
            while (part + 1 < parts.size() && parts.get(part + 1).start() <= start) {
                part++;
            }
            lines.add(slice(start, end, part));
            start = end + 1;
        }
        return lines;
    }

    private int indexOfPartAt(int offset) {
        int found = Collections.binarySearch(
                parts, new Part(offset, parts.get(0).origin()), Comparator.comparingInt(Part::start));
        return found >= 0 ? found : -found - 2;
    }

    /** Puts a text together. It ends the work with the error {@code limit} if the text grows larger than a page may be. */
    public static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private final List<Part> parts = new ArrayList<>();

        private Builder(Location start) {
            parts.add(new Part(0, start));
        }

        /** Appends a text with its own origins. */
        public Builder append(SourcedText addition) {
            if (addition.text.isEmpty()) {
                return this;
            }
            checkRoomFor(addition.text, addition.locate(0));
            addition.parts.forEach(part -> startPart(text.length() + part.start(), part.origin()));
            text.append(addition.text);
            return this;
        }

        /** Appends a text that was made up, all of whose lines count as written at this place. */
        public Builder append(String addition, Location origin) {
            checkRoomFor(addition, origin);
            startPart(text.length(), origin);
            for (int end = addition.indexOf('\n'); end >= 0; end = addition.indexOf('\n', end + 1)) {
                startPart(text.length() + end + 1, origin);
            }
            text.append(addition);
            return this;
        }

        /** The text so far. */
        public SourcedText build() {
            return new SourcedText(text.toString(), List.copyOf(parts));
        }

        private void startPart(int start, Location origin) {
            if (parts.get(parts.size() - 1).start() == start) {
                parts.remove(parts.size() - 1);
            }
            parts.add(new Part(start, origin));
        }

        private void checkRoomFor(String addition, Location origin) {
            if ((long) text.length() + addition.length() > MAX_CHARS) {
                throw origin.failure("limit", "this makes the page larger than " + (MAX_CHARS >> 20) + " MiB");
            }
        }
    }
}
