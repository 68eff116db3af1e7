package org.anymark.plugins.internal.deadlinks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.support.Urls;

/** Reads a link as a browser does, which accepts much that {@link URI} refuses. */
final class WebAddress {
    private static final Pattern PARTS =
            Pattern.compile("(?is)(https?:)?//(?:[^/?#]*@)?(\\[[^/?#]*]|[^/?#:]*)(:[^/?#]*)?([^#]*)(?:#.*)?");
    private static final Pattern NEEDS_ENCODING = Pattern.compile("[^\\w.~!$&'()*+,;=:@/?%-]+|%(?!\\p{XDigit}{2})");
    private static final int HIGHEST_PORT = 65535;

    private WebAddress() {}

    /** Whether the link means to lead to a web server. */
    static boolean isOne(String link) {
        return link.startsWith("//")
                || link.regionMatches(true, 0, "http://", 0, 7)
                || link.regionMatches(true, 0, "https://", 0, 8);
    }

    /** What is asked of the server, which has no fragment and no password. It is empty if no browser could ask for it. */
    static Optional<URI> of(String link) {
        Matcher parts = PARTS.matcher(link);
        if (!parts.matches() || parts.group(2).isEmpty()) {
            return Optional.empty();
        }
        String scheme = requireNonNullElse(parts.group(1), "https:").toLowerCase(Locale.ROOT);
        String port = requireNonNullElse(parts.group(3), "");
        if (!port.matches("(:\\d{0,5})?")
                || (port.length() > 1 && Integer.parseInt(port.substring(1)) > HIGHEST_PORT)) {
            return Optional.empty();
        }
        String rest = withoutDotSteps(encoded(parts.group(4)));
        try {
            String host = IDN.toASCII(parts.group(2), IDN.ALLOW_UNASSIGNED).toLowerCase(Locale.ROOT);
            return Optional.of(new URI(scheme + "//" + host + port + rest));
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Where a {@code Location} header leads. It is empty unless that is a web server too. */
    static Optional<URI> follow(URI from, String location) {
        if (Urls.isExternal(location)) {
            return of(location.startsWith("//") ? from.getScheme() + ":" + location : location);
        }
        String server = from.getScheme() + "://" + from.getRawAuthority();
        String path = from.getRawPath();
        if (location.startsWith("/")) {
            return of(server + location);
        }
        if (location.startsWith("?")) {
            return of(server + path + location);
        }
        return of(server + path.substring(0, path.lastIndexOf('/') + 1) + location);
    }

    /**
     * Unlike {@link URI#normalize}, this drops steps above the root, and keeps doubled slashes, which matter to an archive
     * that has an address in its path.
     */
    private static String withoutDotSteps(String pathAndQuery) {
        String path = pathAndQuery.split("\\?", 2)[0];
        Deque<String> kept = new ArrayDeque<>();
        boolean endsInDots = false;
        for (String step : path.replaceFirst("^/", "").split("/", -1)) {
            String dots = step.replaceAll("%2[eE]", ".");
            endsInDots = dots.equals(".") || dots.equals("..");
            if (dots.equals("..")) {
                kept.pollLast();
            } else if (!endsInDots) {
                kept.add(step);
            }
        }
        if (endsInDots) {
            kept.add("");
        }
        return "/" + String.join("/", kept) + pathAndQuery.substring(path.length());
    }

    private static String encoded(String text) {
        HexFormat hex = HexFormat.of().withUpperCase().withPrefix("%");
        return NEEDS_ENCODING
                .matcher(text)
                .replaceAll(found -> hex.formatHex(found.group().getBytes(UTF_8)));
    }
}
