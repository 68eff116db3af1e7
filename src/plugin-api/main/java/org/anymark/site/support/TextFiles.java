package org.anymark.site.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Severity;
import org.anymark.site.model.SiteException;
import org.jspecify.annotations.Nullable;

/**
 * Reads text as people save it: in UTF-8, UTF-16 or Windows-1252, with any line ending. The result has no byte-order
 * mark, and {@code \n} between its lines.
 */
public final class TextFiles {
    /** The size of the largest file that is read as text. */
    public static final int MAX_BYTES = 10 << 20;

    private TextFiles() {}

    /**
     * Reads a file.
     *
     * @param warnings hears of it if the encoding had to be guessed
     * @throws SiteException if the file cannot be read or is too large
     */
    public static String read(Path file, Consumer<Diagnostic> warnings) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw failure(file, "io", "cannot read this: it is not an ordinary file", null);
            }
            checkSize(attributes.size(), file);
            return decode(Files.readAllBytes(file), file, warnings);
        } catch (IOException e) {
            throw failure(file, "io", "cannot read this file: " + FileNames.reason(e), e);
        }
    }

    /**
     * Like {@link #read(Path, Consumer)}, for a stream such as standard input. The file is only named in messages.
     *
     * @deprecated only the builder needs it. It keeps working.
     */
    @Deprecated
    public static String read(InputStream in, Path file, Consumer<Diagnostic> warnings) {
        try {
            return decode(in.readNBytes(MAX_BYTES + 1), file, warnings);
        } catch (IOException e) {
            throw failure(file, "io", "cannot read this file: " + FileNames.reason(e), e);
        }
    }

    /**
     * Like {@link #read(Path, Consumer)}, for bytes that were read already. The file is only named in messages.
     */
    public static String decode(byte[] bytes, Path file, Consumer<Diagnostic> warnings) {
        checkSize(bytes.length, file);
        String wide = wideEncoding(bytes);
        String text = withNewlines(
                wide.isEmpty() ? decodeNarrow(bytes, file, warnings) : new String(bytes, Charset.forName(wide)));
        int start = 0;
        while (start < text.length() && text.charAt(start) == 0xFEFF) {
            start++;
        }
        // Old Windows tools end a file with Ctrl-Z, and an interrupted save pads it with zeros.
        int end = text.length();
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        int zero = text.indexOf(0);
        if (zero >= 0 && zero < end) {
            warnings.accept(
                    warning(file, text, zero, "this file has a zero byte, so it may not be text; save it as UTF-8"));
        }
        return text.substring(start, end);
    }

    /**
     * Turns every kind of line ending into {@code \n}.
     *
     * @deprecated only the builder needs it. It keeps working.
     */
    @Deprecated
    public static String withNewlines(String text) {
        if (text.indexOf('\r') < 0) {
            return text;
        }
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static void checkSize(long size, Path file) {
        if (size > MAX_BYTES) {
            throw failure(
                    file,
                    "limit",
                    "this file is larger than " + (MAX_BYTES >> 20) + " MiB; split it or exclude it",
                    null);
        }
    }

    private static String wideEncoding(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return "UTF-32";
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return "UTF-16";
        }
        // With no mark, UTF-16 shows by the zero half of every ASCII character.
        int sample = Math.min(bytes.length, 256);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            if (bytes[i] == 0) {
                zeros[i % 2]++;
            }
        }
        if (bytes.length % 2 != 0 || Math.abs(zeros[0] - zeros[1]) <= sample / 8) {
            return "";
        }
        return zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
    }

    private static String decodeNarrow(byte[] bytes, Path file, Consumer<Diagnostic> warnings) {
        String text = new String(bytes, UTF_8);
        if (text.indexOf(0xFFFD) < 0) {
            return text;
        }
        return decodeLegacy(bytes, file, warnings).orElse(text);
    }

    /** Reads the bytes that are not UTF-8 as Windows-1252. Empty if there are none. */
    private static Optional<String> decodeLegacy(byte[] bytes, Path file, Consumer<Diagnostic> warnings) {
        Charset legacy = Charset.forName("windows-1252");
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int firstStray = -1;
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            if (strays == 0) {
                firstStray = out.position();
            }
            strays++;
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        if (strays == 0) {
            return Optional.empty();
        }
        String mixed = out.flip().toString();
        String before = withNewlines(mixed.substring(0, firstStray));
        warnings.accept(warning(
                file,
                before,
                before.length(),
                "this is not UTF-8, so it was read as Windows-1252; save the file as UTF-8"));
        // A few pasted bytes in a UTF-8 file must not garble the rest of it.
        boolean mostlyUtf8 = mixed.chars().filter(c -> c > 127).count() >= 2L * strays;
        return Optional.of(mostlyUtf8 ? mixed : new String(bytes, legacy));
    }

    private static Diagnostic warning(Path file, String text, int offset, String message) {
        Position at = new LineStarts(text).positionOf(offset);
        return new Diagnostic(file, at.line(), at.column(), Severity.WARNING, "encoding", message);
    }

    private static SiteException failure(Path file, String code, String message, @Nullable IOException cause) {
        return new SiteException(List.of(new Diagnostic(file, 1, 1, Severity.ERROR, code, message)), cause);
    }
}
