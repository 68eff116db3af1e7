package org.anymark.core.internal.base.disk;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Windows's rules for the name of a file or folder. Git for Windows refuses to check out a name that breaks them. */
public final class WindowsNames {
    private static final String FORBIDDEN = "<>:\"\\|?*";

    /** These name a device whatever extension follows. */
    private static final Pattern DEVICE = Pattern.compile("(?is)(con|prn|aux|nul|(?:com|lpt)[1-9¹²³]) *(\\..*)?");

    private WindowsNames() {}

    /** Says why Windows cannot store this name, to follow "because". */
    public static Optional<String> fault(String name) {
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            if (character < ' ') {
                return Optional.of("it holds a control character");
            }
            if (FORBIDDEN.indexOf(character) >= 0) {
                return Optional.of("it holds '" + character + "'");
            }
        }
        if (name.endsWith(".")) {
            return Optional.of("it ends in a dot");
        }
        if (name.endsWith(" ")) {
            return Optional.of("it ends in a space");
        }
        Matcher device = DEVICE.matcher(name);
        if (device.matches()) {
            return Optional.of("'" + device.group(1) + "' is the name of a device");
        }
        return Optional.empty();
    }
}
