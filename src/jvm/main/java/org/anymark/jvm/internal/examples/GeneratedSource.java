package org.anymark.jvm.internal.examples;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.SimpleJavaFileObject;
import org.anymark.site.internal.shared.JavaDeclaration.Kind;

/** A source file that is put together from pieces of examples, and knows where each piece came from. */
final class GeneratedSource extends SimpleJavaFileObject {
    private record Piece(CompileError.Cause cause, int part, int offset, int length) {}

    private final StringBuilder text = new StringBuilder();
    private final TreeMap<Integer, Piece> piecesByStart = new TreeMap<>();

    GeneratedSource(int number) {
        super(URI.create("example:///Example" + number + ".java"), Kind.SOURCE);
        blameFirstLine();
    }

    /** Adds text of our own. An error in it is placed at the end of the piece before it. */
    GeneratedSource add(String glue) {
        text.append(glue);
        return this;
    }

    /** Has errors in the text that is added next placed at the start of the first example. */
    void blameFirstLine() {
        piecesByStart.put(text.length(), new Piece(CompileError.Cause.CODE, 0, 0, 0));
    }

    void addImportOfSettings(String name) {
        piecesByStart.put(text.length(), new Piece(CompileError.Cause.IMPORTS_SETTING, 0, 0, 0));
        text.append("import ").append(name).append(";\n");
    }

    GeneratedSource copy(Fragment fragment) {
        return copy(
                fragment, fragment.declaration().first(), fragment.declaration().end());
    }

    /** Copies the tokens from the first index up to the second, with the comments and spaces between them. */
    GeneratedSource copy(Fragment fragment, int from, int to) {
        if (from >= to) {
            return this;
        }
        int start = fragment.tokens().start(from);
        int end = fragment.tokens().end(to - 1);
        piecesByStart.put(text.length(), new Piece(CompileError.Cause.CODE, fragment.part(), start, end - start));
        text.append(fragment.code(), start, end).append(' ');
        return this;
    }

    /** Places an error that the compiler found at this position of the file. */
    CompileError mistakeAt(long position, String message, boolean lacksClass) {
        int offset = (int) Math.max(0, position);
        Map.Entry<Integer, Piece> found = requireNonNull(piecesByStart.floorEntry(offset));
        Piece piece = found.getValue();
        int offsetInPiece = Math.min(offset - found.getKey(), piece.length());
        return new CompileError(piece.cause(), piece.part(), piece.offset() + offsetInPiece, message, lacksClass);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text.toString();
    }
}
