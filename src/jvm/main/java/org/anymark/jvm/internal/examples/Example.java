package org.anymark.jvm.internal.examples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/**
 * The code of one marked fence, with the way back to the files that it was written in.
 *
 * @param fence where the fence opens
 * @param continues whether it goes on from the example before it
 */
record Example(Location fence, boolean continues, List<Line> lines) {
    /** Neither a path nor a page's text can hold this character. */
    private static final String SEPARATOR = "\0";

    /** A line of code, and where its first character after the indentation was written. */
    record Line(String text, Location origin) {
        Location locate(int offset) {
            int indentation = text.length() - text.stripLeading().length();
            return new Location(origin.file(), origin.line(), origin.column() + Math.max(0, offset - indentation));
        }
    }

    String code() {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }

    /** Where the character at this offset of the {@link #code()} was written. */
    Location locate(int offset) {
        int rest = offset;
        for (Line line : lines) {
            if (rest <= line.text().length()) {
                return line.locate(rest);
            }
            rest -= line.text().length() + 1;
        }
        return fence;
    }

    /** Writes a page's examples as the one text that a page can keep for a plugin. */
    static String encode(List<Example> examples) {
        StringJoiner fields = new StringJoiner(SEPARATOR);
        for (Example example : examples) {
            write(example.fence(), fields);
            fields.add(Boolean.toString(example.continues()));
            fields.add(Integer.toString(example.lines().size()));
            for (Line line : example.lines()) {
                fields.add(line.text());
                write(line.origin(), fields);
            }
        }
        return fields.toString();
    }

    static List<Example> decode(String text, Path site) {
        Iterator<String> fields = List.of(text.split(SEPARATOR, -1)).iterator();
        List<Example> examples = new ArrayList<>();
        while (fields.hasNext()) {
            Location fence = read(fields, site);
            boolean continues = Boolean.parseBoolean(fields.next());
            int lineCount = Integer.parseInt(fields.next());
            List<Line> lines = new ArrayList<>();
            for (int i = 0; i < lineCount; i++) {
                lines.add(new Line(fields.next(), read(fields, site)));
            }
            examples.add(new Example(fence, continues, lines));
        }
        return examples;
    }

    private static void write(Location location, StringJoiner fields) {
        fields.add(FileNames.text(location.file()));
        fields.add(Integer.toString(location.line()));
        fields.add(Integer.toString(location.column()));
    }

    private static Location read(Iterator<String> fields, Path site) {
        Path file = FileNames.resolve(site, fields.next());
        return new Location(file, Integer.parseInt(fields.next()), Integer.parseInt(fields.next()));
    }
}
