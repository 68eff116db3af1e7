package org.anymark.core.internal.pipeline.configure;

import java.util.BitSet;
import java.util.List;

/**
 * One line of a {@code .gitignore}, or one path pattern of the settings.
 *
 * @param letsIn whether it starts with {@code !}
 * @param foldersOnly whether it ends in a slash
 */
record PathRule(Glob glob, boolean letsIn, boolean foldersOnly) {
    static PathRule of(String line) {
        boolean letsIn = line.startsWith("!");
        boolean foldersOnly = line.endsWith("/");
        String pattern = line.substring(letsIn ? 1 : 0, line.length() - (foldersOnly ? 1 : 0));
        return new PathRule(new Glob(pattern), letsIn, foldersOnly);
    }

    /**
     * Which of a path's names the rule matches: bit 0 stands for the outermost folder, and the last bit for the path
     * itself.
     */
    BitSet matchesAlong(List<String> path, boolean isFolder) {
        BitSet matched = new BitSet();
        int candidates = foldersOnly && !isFolder ? path.size() - 1 : path.size();
        for (int depth = 0; depth < candidates; depth++) {
            matched.set(depth, glob.matches(path.subList(0, depth + 1)));
        }
        return matched;
    }
}
