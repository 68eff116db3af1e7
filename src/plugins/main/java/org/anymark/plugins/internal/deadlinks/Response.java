package org.anymark.plugins.internal.deadlinks;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What one request brought.
 *
 * @param verdict what it means if it is the last word
 * @param status 0 if there was no answer
 * @param location where a redirect leads
 * @param retryAfter how long a busy server asks to be left alone
 * @param cookies the values of the {@code Set-Cookie} headers
 */
record Response(
        LinkStatus verdict,
        int status,
        boolean isTimeOut,
        Optional<String> location,
        Optional<Duration> retryAfter,
        List<String> cookies) {
    static Response none(LinkStatus verdict, boolean isTimeOut) {
        return new Response(verdict, 0, isTimeOut, Optional.empty(), Optional.empty(), List.of());
    }

    /** Many servers refuse, drop or misroute a HEAD, so only good news, a plea to wait or a missing server is final. */
    boolean callsForGet() {
        if (status == 0) {
            return verdict.kind() == LinkStatus.Kind.UNDECIDED;
        }
        return verdict.kind() != LinkStatus.Kind.ALIVE && location.isEmpty() && retryAfter.isEmpty() && status != 429;
    }
}
