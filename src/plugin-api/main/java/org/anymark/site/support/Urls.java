package org.anymark.site.support;

import org.anymark.engine.text.PercentEncoding;

/** Percent-encoding, and links between site URLs. */
public final class Urls {
    /** The site URL of the root folder, which an empty string could not link to. */
    public static final String ROOT = "./";

    private Urls() {}

    /** Whether the URL has a scheme or a host. */
    public static boolean isExternal(String url) {
        for (int i = 0; i < url.length(); i++) {
            char c = url.charAt(i);
            if (c == ':') {
                return i > 0;
            }
            if (!isLetter(c) && (i == 0 || !(isDigit(c) || c == '+' || c == '-' || c == '.'))) {
                break;
            }
        }
        return url.startsWith("//");
    }

    /** Whether it is a full HTTP address that paths can be put after, so with no query or fragment. */
    public static boolean isWebAddress(String url) {
        return url.matches("(?i)https?://[^/?#\\s]+(/[^?#]*)?");
    }

    /** Percent-encodes a path with slashes, so that it can stand in a URL. */
    public static String encodePath(String path) {
        return PercentEncoding.encode(path, "-._~/@+=!");
    }

    /** Percent-encodes an id, so that it can follow a {@code #}. */
    public static String encodeFragment(String id) {
        return PercentEncoding.encode(id, "-._~/@+=!:?$&()*,;");
    }

    /** Undoes percent-encoding as a browser does. */
    public static String decode(String url) {
        return PercentEncoding.decode(url);
    }

    /** The shortest link from the page at one site URL to another site URL. */
    public static String relative(String from, String to) {
        if (to.startsWith("/") || to.startsWith("#") || isExternal(to)) {
            return to;
        }
        String target = fromRoot(to);
        String origin = fromRoot(from);
        int shared = 0;
        for (int i = 0; i < origin.length() && i < target.length() && origin.charAt(i) == target.charAt(i); i++) {
            if (origin.charAt(i) == '/') {
                shared = i + 1;
            }
        }
        int ups = 0;
        for (int i = origin.indexOf('/', shared); i >= 0; i = origin.indexOf('/', i + 1)) {
            ups++;
        }
        String rest = target.substring(shared);
        if (ups > 0) {
            return "../".repeat(ups).concat(rest);
        }
        return rest.isEmpty() || rest.startsWith("#") || rest.startsWith("?") ? ROOT + rest : rest;
    }

    /**
     * Puts a site URL after a base that ends in a slash.
     *
     * @deprecated only the builder needs it. It keeps working.
     */
    @Deprecated
    public static String under(String base, String siteUrl) {
        return siteUrl.startsWith("/") || siteUrl.startsWith("#") || isExternal(siteUrl)
                ? siteUrl
                : join(base, fromRoot(siteUrl));
    }

    /** A translation's site URL may start one folder up. */
    private static String join(String base, String path) {
        int lastFolder = base.lastIndexOf('/', base.length() - 2) + 1;
        if (path.startsWith("../") && lastFolder > 0 && !base.startsWith("//", lastFolder - 2)) {
            return base.substring(0, lastFolder) + path.substring("../".length());
        }
        return base + path;
    }

    /** The URL up to its {@code #}. */
    public static String withoutFragment(String url) {
        int hash = url.indexOf('#');
        return hash < 0 ? url : url.substring(0, hash);
    }

    private static String fromRoot(String siteUrl) {
        return siteUrl.startsWith(ROOT) ? siteUrl.substring(ROOT.length()) : siteUrl;
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
