package org.anymark.site.internal.shared;

/**
 * A declaration or a statement, as indexes of {@link JavaTokens}.
 *
 * @param first its first token, which may be an annotation or a modifier
 * @param head its first token after the annotations and modifiers
 * @param name the name of a type, method, constructor or variable; for other kinds the same as {@code head}
 * @param end the token after its last
 */
public record JavaDeclaration(Kind kind, int first, int head, int name, int end) {
    /** What is declared. */
    public enum Kind {
        MODULE,
        /** Kotlin's {@code @file:JvmName("Teas")}. */
        FILE_ANNOTATION,
        PACKAGE,
        IMPORT,
        TYPE,
        METHOD,
        CONSTRUCTOR,
        /** A field or a local variable, which only modifiers can tell apart. */
        VARIABLE,
        STATIC_INITIALIZER,
        /** Anything else. A statement with several blocks, such as {@code if} with {@code else}, counts as several. */
        STATEMENT
    }
}
