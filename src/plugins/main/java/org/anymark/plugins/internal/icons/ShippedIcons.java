package org.anymark.plugins.internal.icons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.engine.text.Nearest;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/** The icon sets in the jar. It reads only the sheets that hold the icons it is asked for, and is safe from many threads. */
final class ShippedIcons {
    private static final String MATERIAL = "material-";
    private static final String OCTICONS = "octicons-";
    private static final String SIMPLE = "simple-";
    private static final String BRANDS = "fontawesome-brands-";
    private static final List<String> SETS =
            List.of(MATERIAL, SIMPLE, BRANDS, "fontawesome-regular-", "fontawesome-solid-");
    private static final String INITIALS = "0123456789abcdefghijklmnopqrstuvwxyz";

    /** Well-known logos that Simple Icons has dropped or renamed, or that are left out for their licence. */
    private static final Map<String, String> OTHER_LOGOS = Map.ofEntries(
            Map.entry("amazonaws", BRANDS + "aws"),
            Map.entry("amazonwebservices", BRANDS + "aws"),
            Map.entry("csharp", MATERIAL + "language-csharp"),
            Map.entry("microsoftazure", MATERIAL + "microsoft-azure"),
            Map.entry("microsoftedge", BRANDS + "edge"),
            Map.entry("powershell", MATERIAL + "powershell"),
            Map.entry("visualstudio", MATERIAL + "microsoft-visual-studio"),
            Map.entry("visualstudiocode", MATERIAL + "microsoft-visual-studio-code"),
            Map.entry("vuedotjs", BRANDS + "vuejs"),
            Map.entry("windows10", BRANDS + "windows"),
            Map.entry("windows11", BRANDS + "windows"));

    /** For each sheet that was read, the view box and path of its icons by name. */
    private final Map<String, Map<String, String>> sheets = new ConcurrentHashMap<>();

    private final Map<String, Nearest> namesBySet = new ConcurrentHashMap<>();
    private final Lazy<Map<String, String>> octicons = new Lazy<>(() -> readPairs("octicons.txt", ' '));

    /** Whether the name is meant as one of these icons, even if there is none of that name. */
    static boolean hasPrefixOfSet(String name) {
        return name.startsWith(OCTICONS) || !setOf(name).isEmpty();
    }

    Optional<Icon> find(String name) {
        if (name.startsWith(OCTICONS)) {
            String base = withoutSize(name.substring(OCTICONS.length()));
            return matchForOcticon(base).map(svg -> new Icon(name, Icon.wordsOf(base), svg));
        }
        Optional<String> svg = svgOf(name);
        if (svg.isEmpty() && name.startsWith(SIMPLE)) {
            String brand = name.substring(SIMPLE.length());
            svg = svgOf(OTHER_LOGOS.getOrDefault(brand, BRANDS + brand));
        }
        String words = Icon.wordsOf(name.substring(setOf(name).length()));
        return svg.map(found -> new Icon(name, words, found));
    }

    /** The name that was most likely meant: a similar one in the same set, or else the same one in another set. */
    Optional<String> nearest(String name) {
        if (name.startsWith(OCTICONS)) {
            String base = withoutSize(name.substring(OCTICONS.length()));
            String size = name.substring(OCTICONS.length() + base.length());
            return new Nearest(octicons.get().keySet()).to(base).map(meant -> OCTICONS + meant + size);
        }
        String set = setOf(name);
        String base = name.substring(set.length()).replaceFirst("^fontawesome-", "");
        Optional<String> inOtherSet = SETS.stream()
                .map(other -> other + base)
                .filter(other -> svgOf(other).isPresent())
                .min(Comparator.comparing(other -> other.charAt(0) != name.charAt(0)));
        // Font Awesome has most of its icons in only one of its styles.
        if (set.isEmpty() || (name.startsWith("fontawesome-") && inOtherSet.isPresent())) {
            return inOtherSet;
        }
        Nearest names = namesBySet.computeIfAbsent(set, this::namesIn);
        return names.to(base).map(meant -> set + meant).or(() -> inOtherSet);
    }

    private Nearest namesIn(String set) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < INITIALS.length(); i++) {
            sheet(set, INITIALS.charAt(i)).keySet().forEach(name -> names.add(name.substring(set.length())));
        }
        return new Nearest(names);
    }

    private static String withoutSize(String octicon) {
        return octicon.replaceFirst("-(12|16|24|32|48|96)$", "");
    }

    private Optional<String> matchForOcticon(String name) {
        String match = octicons.get().get(name);
        if (match != null) {
            return svgOf(MATERIAL + match);
        }
        String outlined = octicons.get().get(name.replaceFirst("-fill$", ""));
        if (outlined == null) {
            return Optional.empty();
        }
        return svgOf(MATERIAL + outlined.replaceFirst("-outline$", "")).or(() -> svgOf(MATERIAL + outlined));
    }

    private Optional<String> svgOf(String name) {
        String set = setOf(name);
        if (set.isEmpty() || set.equals(name) || INITIALS.indexOf(name.charAt(set.length())) < 0) {
            return Optional.empty();
        }
        String drawing = sheet(set, name.charAt(set.length())).get(name);
        if (drawing == null) {
            return Optional.empty();
        }
        int tab = drawing.indexOf('\t');
        return Optional.of("<svg viewBox=\"" + drawing.substring(0, tab) + "\" " + Icon.SVG_ATTRIBUTES
                + " fill=\"currentColor\" overflow=\"visible\"><path d=\"" + drawing.substring(tab + 1) + "\"/></svg>");
    }

    /** The prefix of the set that the name is in, or an empty string. */
    private static String setOf(String name) {
        return SETS.stream().filter(name::startsWith).findFirst().orElse("");
    }

    private Map<String, String> sheet(String set, char initial) {
        return sheets.computeIfAbsent("sheets/" + set + initial + ".txt", file -> readPairs(file, '\t'));
    }

    /** Splits each line of a resource at its first separator. A set has no sheet for an initial that no icon has. */
    private static Map<String, String> readPairs(String resource, char separator) {
        if (ShippedIcons.class.getResource(resource) == null) {
            return Map.of();
        }
        Map<String, String> pairs = new HashMap<>();
        for (String line : Resources.text(ShippedIcons.class, resource).lines().toList()) {
            if (!line.startsWith("#")) {
                int split = line.indexOf(separator);
                pairs.put(line.substring(0, split), line.substring(split + 1));
            }
        }
        return Map.copyOf(pairs);
    }
}
