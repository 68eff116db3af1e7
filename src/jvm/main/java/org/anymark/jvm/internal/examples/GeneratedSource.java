package org.anymark.jvm.internal.examples;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.SimpleJavaFileObject;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;
import org.anymark.site.internal.shared.JavaTokens;

/** A source file that is put together from pieces of examples, and knows where each piece came from. */
final class GeneratedSource extends SimpleJavaFileObject {
    private record Piece(Finding.Cause cause, int part, int offset, int length) {}

    private final StringBuilder text = new StringBuilder();
    private final TreeMap<Integer, Piece> piecesByStart = new TreeMap<>();
    private final String fileName;
    private final String mainClass;

    /** @param mainClass the binary name of the class that has the method {@link ProgramWrapper#START} */
    GeneratedSource(String fileName, String mainClass) {
        super(URI.create("example:///" + fileName), Kind.SOURCE);
        this.fileName = fileName;
        this.mainClass = mainClass;
        blameFirstLine();
    }

    String fileName() {
        return fileName;
    }

    String mainClass() {
        return mainClass;
    }

    /** Adds text of our own. An error in it is placed at the end of the piece before it. */
    GeneratedSource add(String glue) {
        text.append(glue);
        return this;
    }

    /** Has errors in the text that is added next placed at the start of the first example. */
    void blameFirstLine() {
        piecesByStart.put(text.length(), new Piece(Finding.Cause.CODE, 0, 0, 0));
    }

    void addImportOfSettings(String statement) {
        piecesByStart.put(text.length(), new Piece(Finding.Cause.IMPORTS_SETTING, 0, 0, 0));
        text.append(statement).append('\n');
    }

    GeneratedSource copy(Fragment fragment) {
        return copy(
                fragment, fragment.declaration().first(), fragment.declaration().end());
    }

    /** Copies the tokens from the first index up to the second, with their probes and all that stands between them. */
    GeneratedSource copy(Fragment fragment, int from, int to) {
        JavaTokens tokens = fragment.tokens();
        for (int index = from; index < to; index++) {
            int start = tokens.start(index);
            int end = tokens.end(index);
            piecesByStart.put(text.length(), new Piece(Finding.Cause.CODE, fragment.part(), start, 0));
            text.append(fragment.probes().before(index));
            piecesByStart.put(text.length(), new Piece(Finding.Cause.CODE, fragment.part(), start, end - start));
            text.append(tokens.text(index)).append(fragment.probes().after(index));
            text.append(index + 1 < to ? fragment.code().substring(end, tokens.start(index + 1)) : " ");
        }
        return this;
    }

    /** Places what a compiler found at this position of the file. */
    Finding findingAt(long position, String message, boolean lacksClass) {
        int offset = (int) Math.max(0, position);
        Map.Entry<Integer, Piece> found = requireNonNull(piecesByStart.floorEntry(offset));
        Piece piece = found.getValue();
        int offsetInPiece = Math.min(offset - found.getKey(), piece.length());
        return new Finding(piece.cause(), piece.part(), piece.offset() + offsetInPiece, message, lacksClass);
    }

    /** Places a message at the last token of a line, counted from 1. */
    Finding findingOnLine(int line, String message) {
        return findingAt(startOfLine(line + 1) - 1, message, false);
    }

    int startOfLine(int line) {
        int start = 0;
        for (int passed = 1; passed < line && start < text.length(); passed++) {
            int lineBreak = text.indexOf("\n", start);
            start = lineBreak < 0 ? text.length() : lineBreak + 1;
        }
        return start;
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) {
        return text.toString();
    }
}
