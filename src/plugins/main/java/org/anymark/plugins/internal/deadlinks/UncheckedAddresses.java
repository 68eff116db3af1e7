package org.anymark.plugins.internal.deadlinks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.anymark.site.support.Urls;

/** The web addresses among the entries of the setting {@code unchecked}. */
public final class UncheckedAddresses {
    /** @param pieces the text between the stars */
    private record Rule(boolean letsIn, List<String> pieces) {}

    private final List<Rule> rules = new ArrayList<>();

    /** @param entries all of the setting's, in order; those that are paths are passed over */
    public UncheckedAddresses(List<String> entries) {
        for (String entry : entries) {
            boolean letsIn = entry.startsWith("!");
            String address = letsIn ? entry.substring(1) : entry;
            if (WebAddress.isOne(address)) {
                rules.add(new Rule(letsIn, List.of(comparable(address).split("\\*+", -1))));
            }
        }
    }

    /** The last entry that matches decides. */
    boolean contains(String link) {
        // With a slash at its end, "https://example.org" matches the entry "https://example.org/" too.
        String address = comparable(link) + "/";
        boolean isNamed = false;
        for (Rule rule : rules) {
            if (matches(rule.pieces(), address)) {
                isNamed = !rule.letsIn();
            }
        }
        return isNamed;
    }

    /** An entry names all that is below it too, but not a longer name: {@code /a} is not {@code /about}. */
    private static boolean matches(List<String> pieces, String address) {
        if (!address.startsWith(pieces.get(0))) {
            return false;
        }
        int at = pieces.get(0).length();
        if (pieces.size() == 1) {
            return endsAName(address, at);
        }
        for (String piece : pieces.subList(1, pieces.size() - 1)) {
            at = address.indexOf(piece, at);
            if (at < 0) {
                return false;
            }
            at += piece.length();
        }
        String last = pieces.get(pieces.size() - 1);
        for (at = address.indexOf(last, at); at >= 0; at = address.indexOf(last, at + 1)) {
            if (endsAName(address, at + last.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean endsAName(String address, int end) {
        return end == address.length() || address.charAt(end - 1) == '/' || "/?:&".indexOf(address.charAt(end)) >= 0;
    }

    private static String comparable(String address) {
        String full = Urls.withoutFragment(address.startsWith("//") ? "https:" + address : address);
        return Urls.decode(full).toLowerCase(Locale.ROOT);
    }
}
