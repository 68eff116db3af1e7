package org.anymark.plugins.internal.variables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.anymark.engine.text.Nearest;

/**
 * Tells a placeholder that was meant as one of the site's variables from one that belongs to somebody else's templates,
 * such as {@code {{ user.name }}} in a page about Jinja.
 */
final class VariableSlips {
    /** How our themes, MkDocs, Jekyll and Hugo reach a site's own values. */
    private static final Pattern TEMPLATE_PREFIX =
            Pattern.compile("(?i)^((site\\.|config\\.)?extra|\\.?site\\.params|site|variables)\\.");

    private final Set<String> names;
    private final Set<String> collections;
    private final Set<String> ofBuildTool;
    private final Nearest nearest;

    /**
     * @param collections the keys of {@code extra} that hold a list or more keys, and so cannot be shown
     * @param ofBuildTool names such as {@code project.version}
     */
    VariableSlips(Set<String> names, Set<String> collections, Set<String> ofBuildTool) {
        this.ofBuildTool = ofBuildTool;
        this.names = names;
        this.collections = collections;
        this.nearest = new Nearest(names);
    }

    /** Finds no slip in any placeholder. */
    static VariableSlips none() {
        return new VariableSlips(Set.of(), Set.of(), Set.of());
    }

    /** Says what is wrong with a placeholder that was not filled in, if it looks like a slip. */
    Optional<String> explain(String typed, boolean hasFilter) {
        if (hasFilter && names.contains(typed)) {
            return Optional.of("a variable takes no filter; write {{ " + typed + " }}");
        }
        if (collections.contains(typed) && !hasFilter) {
            return Optional.of("'" + typed + "' holds several values, and a placeholder can show only one");
        }
        String name = TEMPLATE_PREFIX.matcher(typed).replaceFirst("");
        return nearest.to(name)
                .filter(known -> isSlip(name.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT)))
                .or(() -> ofBuildTool.stream()
                        .filter(known -> isSlipInSection(typed, known))
                        .findFirst())
                .map(known -> "there is no variable '" + typed + "'" + Nearest.didYouMean(known));
    }

    /** The writer did not choose a build tool's names, so only one in the same section counts, as {@code project.verison}. A longer one, as {@code project.versions}, is another word. */
    private static boolean isSlipInSection(String typed, String known) {
        int start = known.lastIndexOf('.') + 1;
        if (start == 0 || !typed.startsWith(known.substring(0, start)) || typed.startsWith(known)) {
            return false;
        }
        String typedEnd = typed.substring(start).toLowerCase(Locale.ROOT);
        String knownEnd = known.substring(start).toLowerCase(Locale.ROOT);
        return typedEnd.equals(knownEnd)
                || (new Nearest(List.of(knownEnd)).to(typedEnd).isPresent() && isSlip(typedEnd, knownEnd));
    }

    /** Similar letters are not enough: 'region' and 'session' are other words, not slips for 'version'. */
    private static boolean isSlip(String typed, String known) {
        if (typed.isEmpty() || known.isEmpty()) {
            return false;
        }
        int lengthDifference = Math.abs(typed.length() - known.length());
        boolean startsAlike = typed.charAt(0) == known.charAt(0);
        boolean endsAlike = typed.endsWith(known.substring(known.length() - 1));
        if (startsAlike) {
            return lengthDifference <= 1 || (lengthDifference == 2 && endsAlike) || isInSameSection(typed, known);
        }
        // Only the first letter is wrong, missing, or swapped with the second.
        boolean isRestEqual = typed.endsWith(known.substring(1)) && lengthDifference <= 1;
        boolean isSwapped =
                known.length() > 1 && typed.equals("" + known.charAt(1) + known.charAt(0) + known.substring(2));
        return isRestEqual || isSwapped;
    }

    /** True for 'java.min' and 'java.minimum'. */
    private static boolean isInSameSection(String typed, String known) {
        return typed.contains(".") && !typed.endsWith(".") && known.startsWith(typed);
    }
}
