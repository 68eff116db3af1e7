package org.anymark.core.internal.base.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a style sheet loads, with {@code url()} and {@code @import}. */
public final class CssAddresses {
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(?:url\\(|@import(?!\\s*+url))\\s*+(?:\"([^\"]++)\"|'([^']++)'|([^\\s\"')]++))");

    private CssAddresses() {}

    /** The addresses as they are written. */
    public static List<String> in(String css) {
        List<String> addresses = new ArrayList<>();
        Matcher address = ADDRESS.matcher(css);
        while (address.find()) {
            for (int group = 1; group <= address.groupCount(); group++) {
                if (address.group(group) != null) {
                    addresses.add(address.group(group));
                }
            }
        }
        return addresses;
    }
}
