package org.anymark.plugins.internal.deadlinks;

import java.time.Duration;

/**
 * How long servers are waited for.
 *
 * @param answer the time that one request may take
 * @param retries the time that one host may ask for with {@code Retry-After}, all its requests together
 */
record Timeouts(Duration answer, Duration retries) {
    static final Timeouts USUAL = new Timeouts(Duration.ofSeconds(10), Duration.ofSeconds(60));
}
