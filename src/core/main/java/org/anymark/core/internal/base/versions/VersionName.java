package org.anymark.core.internal.base.versions;

import java.util.Optional;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.disk.WindowsNames;

/** The rule for the names of versions and aliases. Each is one folder, which any system must be able to check out. */
public final class VersionName {
    private static final int MAX_LENGTH = 100;
    private static final String NO_PLAIN_FOLDER = "it is not one plain folder name, such as 2.1 or latest";
    private static final Pattern ROOT_FILE = Pattern.compile("(?i)(index|404)\\.html|versions\\.json|cname");

    private VersionName() {}

    /** Says what is wrong with the name, if anything is. */
    public static Optional<String> fault(String name) {
        return reason(name)
                .map(reason -> "'" + name.replaceAll("\\p{Cc}", " ") + "' cannot name a version or an alias, because "
                        + reason);
    }

    private static Optional<String> reason(String name) {
        if (name.isEmpty() || name.length() > MAX_LENGTH) {
            return Optional.of("a name has from 1 to " + MAX_LENGTH + " characters");
        }
        if (name.contains("/") || name.contains("\\")) {
            return Optional.of(NO_PLAIN_FOLDER);
        }
        if (name.startsWith(".") || name.endsWith(".") || !name.strip().equals(name)) {
            return Optional.of("it starts or ends with a dot or a space");
        }
        if (name.chars().anyMatch(Character::isISOControl)
                || WindowsNames.fault(name).isPresent()) {
            return Optional.of(NO_PLAIN_FOLDER);
        }
        if (ROOT_FILE.matcher(name).matches()) {
            return Optional.of("the site needs that name for a file");
        }
        return Optional.empty();
    }
}
