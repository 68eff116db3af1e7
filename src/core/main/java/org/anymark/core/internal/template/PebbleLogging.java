package org.anymark.core.internal.template;

import org.slf4j.LoggerFactory;

/**
 * Pebble logs through SLF4J, which prints a notice of three lines when a program has no provider. Pebble only traces its
 * work, so such a program misses nothing and is spared the notice. A program that has a provider is left alone.
 */
final class PebbleLogging {
    private static final String VERBOSITY = "slf4j.internal.verbosity";

    private PebbleLogging() {}

    /** Must run before Pebble does. SLF4J reads the property once, as it starts, so it is taken back at once. */
    static synchronized void startQuietly() {
        if (System.getProperty(VERBOSITY) != null || hasProvider()) {
            return;
        }
        System.setProperty(VERBOSITY, "ERROR");
        try {
            LoggerFactory.getILoggerFactory();
        } finally {
            System.clearProperty(VERBOSITY);
        }
    }

    /** A binding for SLF4J 1.7 counts too: its owner wants logs, and needs to hear that it no longer works. */
    private static boolean hasProvider() {
        return System.getProperty("slf4j.provider") != null
                || LoggerFactory.class.getResource("/META-INF/services/org.slf4j.spi.SLF4JServiceProvider") != null
                || LoggerFactory.class.getResource("/org/slf4j/impl/StaticLoggerBinder.class") != null;
    }
}
