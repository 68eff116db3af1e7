package org.anymark.iconpacker;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the glyphs of a TrueType font as SVG paths. Java's own font classes need libraries that a server may lack. */
final class IconFont {
    private static final int ON_CURVE = 0x01;
    private static final int X_IS_BYTE = 0x02;
    private static final int Y_IS_BYTE = 0x04;
    private static final int REPEATS = 0x08;
    private static final int X_IS_SAME_OR_POSITIVE = 0x10;
    private static final int Y_IS_SAME_OR_POSITIVE = 0x20;
    private static final int GLYPH_HEADER_BYTES = 10;

    private final ByteBuffer font;
    private final Map<String, Integer> tables = new HashMap<>();
    private final Map<Integer, Integer> glyphsByCodePoint = new HashMap<>();

    IconFont(byte[] bytes) {
        font = ByteBuffer.wrap(bytes);
        for (int i = 0; i < font.getShort(4); i++) {
            int entry = 12 + 16 * i;
            tables.put(new String(bytes, entry, 4, US_ASCII), font.getInt(entry + 8));
        }
        if (font.getShort(table("head") + 50) != 1) {
            throw new IllegalArgumentException("the font has short glyph offsets, which are not supported");
        }
        readCharacterMap();
    }

    /** The square that each glyph is drawn in. */
    String viewBox() {
        int unitsPerEm = font.getShort(table("head") + 18);
        return "0 0 " + unitsPerEm + " " + unitsPerEm;
    }

    String pathOf(int codePoint) {
        int glyph = requireNonNull(glyphsByCodePoint.get(codePoint), "the font lacks a glyph");
        int start = table("glyf") + font.getInt(table("loca") + 4 * glyph);
        int contours = font.getShort(start);
        if (contours <= 0) {
            throw new IllegalArgumentException("glyph " + glyph + " is made of other glyphs, which is not supported");
        }
        font.position(start + GLYPH_HEADER_BYTES);
        int[] lastPoints = new int[contours];
        for (int i = 0; i < contours; i++) {
            lastPoints[i] = font.getShort();
        }
        int instructionBytes = font.getShort();
        font.position(font.position() + instructionBytes);
        List<GlyphPath.Point> points = readPoints(lastPoints[contours - 1] + 1);

        GlyphPath path = new GlyphPath();
        int first = 0;
        for (int last : lastPoints) {
            path.addContour(points.subList(first, last + 1));
            first = last + 1;
        }
        return path.toString();
    }

    private int table(String name) {
        return requireNonNull(tables.get(name), name);
    }

    /** Only the subtable of format 12 reaches the code points above U+FFFF, where the icons are. */
    private void readCharacterMap() {
        int map = table("cmap");
        for (int i = 0; i < font.getShort(map + 2); i++) {
            int subtable = map + font.getInt(map + 8 + 8 * i);
            if (font.getShort(subtable) != 12) {
                continue;
            }
            int ranges = font.getInt(subtable + 12);
            font.position(subtable + 16);
            for (int range = 0; range < ranges; range++) {
                int first = font.getInt();
                int last = font.getInt();
                int firstGlyph = font.getInt();
                for (int codePoint = first; codePoint <= last; codePoint++) {
                    glyphsByCodePoint.put(codePoint, firstGlyph + codePoint - first);
                }
            }
            return;
        }
    }

    private List<GlyphPath.Point> readPoints(int count) {
        byte[] flags = readFlags(count);
        int[] xs = readCoordinates(flags, X_IS_BYTE, X_IS_SAME_OR_POSITIVE);
        int[] ys = readCoordinates(flags, Y_IS_BYTE, Y_IS_SAME_OR_POSITIVE);
        // A font measures up from the baseline, and SVG down from the top.
        int ascent = font.getShort(table("hhea") + 4);
        List<GlyphPath.Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(new GlyphPath.Point(xs[i], ascent - ys[i], (flags[i] & ON_CURVE) != 0));
        }
        return points;
    }

    private byte[] readFlags(int count) {
        byte[] flags = new byte[count];
        int filled = 0;
        while (filled < count) {
            byte flag = font.get();
            int times = 1;
            if ((flag & REPEATS) != 0) {
                times += Byte.toUnsignedInt(font.get());
            }
            Arrays.fill(flags, filled, filled + times, flag);
            filled += times;
        }
        return flags;
    }

    /** Each coordinate is stored as the distance from the one before. */
    private int[] readCoordinates(byte[] flags, int isByte, int isSameOrPositive) {
        int[] coordinates = new int[flags.length];
        int value = 0;
        for (int i = 0; i < flags.length; i++) {
            boolean sameOrPositive = (flags[i] & isSameOrPositive) != 0;
            if ((flags[i] & isByte) != 0) {
                int distance = Byte.toUnsignedInt(font.get());
                value += sameOrPositive ? distance : -distance;
            } else if (!sameOrPositive) {
                value += font.getShort();
            }
            coordinates[i] = value;
        }
        return coordinates;
    }
}
