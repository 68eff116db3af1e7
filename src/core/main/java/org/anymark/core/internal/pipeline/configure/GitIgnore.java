package org.anymark.core.internal.pipeline.configure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;

/**
 * What git ignores in a project, which is build output and secrets. Each {@code .gitignore} is read when a path in its
 * folder is first asked about.
 */
public final class GitIgnore {
    public static final String NAME = ".gitignore";

    private final Path top;
    private final List<String> contentFromTop;
    private final Request request;
    private final List<PathRule> ofThisClone;
    private final Map<List<String>, List<PathRule>> rulesByFolder = new ConcurrentHashMap<>();

    GitIgnore(Folders folders, Request request) {
        this.request = request;
        this.top = request.policy().boundary(folders);
        String content = FileNames.relative(top, folders.content());
        this.contentFromTop = content.isEmpty()
                ? List.of()
                : List.of(SitePaths.composed(content).split("/", -1));
        this.ofThisClone = request.policy().revealsSecrets() ? read(top.resolve(".git/info/exclude")) : List.of();
    }

    /** Which names along a path in the content git ignores: bit 0 stands for the outermost folder. */
    BitSet ignoredAlong(List<String> inContent, boolean isFolder) {
        List<String> path = new ArrayList<>(contentFromTop);
        path.addAll(inContent);
        BitSet ignored = new BitSet();
        for (int depth = 0; depth < path.size(); depth++) {
            List<String> below = path.subList(depth, path.size());
            BitSet ignoredBelow = ignored.get(depth, path.size());
            for (PathRule rule : rulesIn(path.subList(0, depth))) {
                if (rule.letsIn()) {
                    ignoredBelow.andNot(rule.matchesAlong(below, isFolder));
                } else {
                    ignoredBelow.or(rule.matchesAlong(below, isFolder));
                }
            }
            for (int i = 0; i < below.size(); i++) {
                ignored.set(depth + i, ignoredBelow.get(i));
            }
        }
        // Whoever builds a folder that git ignores as a whole means to build it.
        return ignored.get(contentFromTop.size(), path.size());
    }

    private List<PathRule> rulesIn(List<String> folder) {
        return rulesByFolder.computeIfAbsent(List.copyOf(folder), key -> {
            List<PathRule> rules = new ArrayList<>(key.isEmpty() ? ofThisClone : List.of());
            FileNames.tryResolve(top, SitePaths.join(String.join("/", key), NAME))
                    .ifPresent(file -> rules.addAll(read(file)));
            return rules;
        });
    }

    private List<PathRule> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        String text = TextFiles.read(request.policy().admitPath(file, Location.startOf(file)), new Problems());
        return SitePaths.composed(text)
                .lines()
                .map(GitIgnore::withoutTrailingSpaces)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(PathRule::of)
                .toList();
    }

    /** A space after a backslash stays. */
    private static String withoutTrailingSpaces(String line) {
        int end = 0;
        for (int at = 0; at < line.length(); at++) {
            if (line.charAt(at) == '\\') {
                at++;
                end = Math.min(at + 1, line.length());
            } else if (line.charAt(at) != ' ') {
                end = at + 1;
            }
        }
        return line.substring(0, end);
    }
}
