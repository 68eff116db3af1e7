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
 * The text of an example or of its output, with the way back to the files that it was written in.
 *
 * @param start where the fence opens
 * @param info what follows the opening
 * @param section the id of the header above it, or an empty string
 */
public record Fence(Location start, String info, String section, List<Line> lines) {
    /** Neither a path nor a page's text can hold this character. */
    private static final String SEPARATOR = "\0";

    /** A line of text, and where its first character after the indentation was written. */
    public record Line(String text, Location origin) {
        Location locate(int offset) {
            int indentation = text.length() - text.stripLeading().length();
            return new Location(origin.file(), origin.line(), origin.column() + Math.max(0, offset - indentation));
        }
    }

    Marks marks() {
        return Marks.of(info);
    }

    /** An example in a doc comment sees the types of the package that the comment is in. */
    public Fence importing(String packageName) {
        if (packageName.isEmpty() || marks().isOutput()) {
            return this;
        }
        List<Line> all = new ArrayList<>(lines);
        all.addFirst(new Line("import " + packageName + ".*;", start));
        return new Fence(start, info, section, List.copyOf(all));
    }

    String text() {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }

    /** Where the character at this offset of the {@link #text()} was written. */
    Location locate(int offset) {
        int rest = offset;
        for (Line line : lines) {
            if (rest <= line.text().length()) {
                return line.locate(rest);
            }
            rest -= line.text().length() + 1;
        }
        return start;
    }

    /** Writes a page's fences as the one text that a page can keep for a plugin. */
    static String encode(List<Fence> fences) {
        StringJoiner fields = new StringJoiner(SEPARATOR);
        for (Fence fence : fences) {
            write(fence.start(), fields);
            fields.add(fence.info());
            fields.add(fence.section());
            fields.add(Integer.toString(fence.lines().size()));
            for (Line line : fence.lines()) {
                fields.add(line.text());
                write(line.origin(), fields);
            }
        }
        return fields.toString();
    }

    static List<Fence> decode(String text, Path site) {
        Iterator<String> fields = List.of(text.split(SEPARATOR, -1)).iterator();
        List<Fence> fences = new ArrayList<>();
        while (fields.hasNext()) {
            Location start = read(fields, site);
            String info = fields.next();
            String section = fields.next();
            int lineCount = Integer.parseInt(fields.next());
            List<Line> lines = new ArrayList<>();
            for (int i = 0; i < lineCount; i++) {
                lines.add(new Line(fields.next(), read(fields, site)));
            }
            fences.add(new Fence(start, info, section, lines));
        }
        return fences;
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
