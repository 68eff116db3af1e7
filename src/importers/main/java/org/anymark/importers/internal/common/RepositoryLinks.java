package org.anymark.importers.internal.common;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a link into a repository, as the common hosts lay them out. */
public final class RepositoryLinks {
    private static final Pattern BRANCH = Pattern.compile("(?:^|/)(?:edit|blob|tree|src(?:/branch)?)/([^/]+)/");

    private RepositoryLinks() {}

    /** Finds {@code main} in {@code edit/main/docs/}. */
    public static Optional<String> branchOf(String link) {
        Matcher branch = BRANCH.matcher(link);
        if (!branch.find()) {
            return Optional.empty();
        }
        return Optional.of(branch.group(1));
    }

    /** The address of the repository that an edit link belongs to. */
    public static String repositoryOf(String editUrl) {
        return editUrl.replaceFirst("(/-)?/(_?edit|blob|tree|src)/.*|[?#{].*", "");
    }
}
