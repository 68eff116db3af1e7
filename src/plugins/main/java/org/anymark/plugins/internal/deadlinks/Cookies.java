package org.anymark.plugins.internal.deadlinks;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The cookies of one chain of redirects. Some sites redirect until a cookie comes back, and would seem to go round in a
 * circle without them. A cookie returns only to the server that set it.
 */
final class Cookies {
    private final Map<String, Map<String, String>> byServer = new HashMap<>();

    void take(URI from, List<String> setCookieHeaders) {
        for (String header : setCookieHeaders) {
            String pair = header.split(";", 2)[0].strip();
            byServer.computeIfAbsent(serverOf(from), server -> new TreeMap<>()).put(pair.split("=", 2)[0], pair);
        }
    }

    /** Empty if there are none. */
    String headerFor(URI address) {
        return String.join(
                "; ", byServer.getOrDefault(serverOf(address), Map.of()).values());
    }

    private static String serverOf(URI address) {
        return address.getScheme() + "://" + address.getRawAuthority();
    }
}
