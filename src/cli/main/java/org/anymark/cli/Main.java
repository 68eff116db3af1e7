package org.anymark.cli;

/** The entry point of the jar. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with 0 if all is fine, 1 after errors, and 2 after wrong usage. */
    public static void main(String[] arguments) {
        // picocli would load classes for types that no option has, and look for Groovy.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(AnyMarkSite.run(Terminal.system(), arguments));
    }
}
