package org.anymark.site.internal.shared;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The day of the last commit for some files of one repository. That is the newest commit that gave a file the content
 * it has now, so a change that a merge threw away does not count.
 *
 * <p>Only git's plumbing commands are used. Unlike {@code git log}, they print the same whatever a user has configured.
 */
public final class History {
    private static final String COMMIT_MARK = "\u0001";
    /** Git compares each change with each path, so from about here on it is quicker to give it none. */
    private static final int MOST_PATHS = 100;

    /**
     * The commit that gave a file its content.
     *
     * @param age how many commits were read up to this one, the newest first
     * @param name what the file was called then
     */
    public record Change(String commit, String day, int age, String name) {}

    /** A file, by its present name, and the id of its present content. */
    private record Wanted(String file, String contentId) {}

    /** The files whose commit has not been found yet, by the names that they have in the commit that is being read. */
    private final Map<String, Wanted> wanted = new HashMap<>();

    private final Map<String, Change> changes = new HashMap<>();
    private int commitsRead;
    private boolean usesOldestCommit;
    private boolean isShallow;

    // What the fields that were read last have said.
    private String commit = "";
    private String day = "";
    private boolean hasParents;
    private String contentId = "";
    private boolean isMove;
    private String movedFrom = "";

    private History() {}

    /** @param files paths from the repository's top, with slashes */
    public static History read(Git git, Collection<String> files) throws IOException {
        return read(git, files, "", pathsThatCover(files));
    }

    /** Does not count a move as a change. A file may come from anywhere, so this reads the changes of all folders. */
    public static History readAcrossMoves(Git git, Collection<String> files) throws IOException {
        return read(git, files, " -M100%", List.of());
    }

    private static History read(Git git, Collection<String> files, String options, List<String> paths)
            throws IOException {
        History history = new History();
        history.checkRepository(git);
        history.readPresentContent(git, paths, files);
        if (!history.wanted.isEmpty()) {
            history.readCommits(git, options, paths);
        }
        return history;
    }

    /** Empty for a file that git does not know. */
    public Optional<Change> lastChangeOf(String file) {
        return Optional.ofNullable(changes.get(composed(file)));
    }

    /** Whether some file's true last commit may be missing from this clone. */
    public boolean isCutShort() {
        return isShallow && usesOldestCommit;
    }

    private void checkRepository(Git git) throws IOException {
        List<String> lines = String.join("", git.run("rev-parse", "--is-shallow-repository", "--revs-only", "HEAD"))
                .lines()
                .toList();
        if (lines.size() < 2) {
            throw new IOException("their git repository has no commits");
        }
        isShallow = lines.get(0).equals("true");
    }

    private void readPresentContent(Git git, List<String> paths, Collection<String> files) throws IOException {
        Set<String> names = files.stream().map(History::composed).collect(Collectors.toSet());
        // Each field is "MODE TYPE ID<tab>NAME".
        git.read(List.of(command("ls-tree -r -z HEAD", paths)), field -> {
            int tab = field.indexOf('\t');
            String name = composed(field.substring(tab + 1));
            if (names.contains(name)) {
                wanted.put(name, new Wanted(name, field.substring(field.lastIndexOf(' ', tab) + 1, tab)));
            }
            return true;
        });
    }

    private void readCommits(Git git, String options, List<String> paths) throws IOException {
        // With -c, a merge lists the files that differ from all of its parents.
        String diff =
                "diff-tree --stdin -r -z -c --root --raw --no-abbrev --encoding=UTF-8 --format=%x01%H%x20%cs%x20%P";
        git.read(List.of(command("rev-list HEAD", paths), command(diff + options, paths)), field -> {
            readField(field);
            return !wanted.isEmpty();
        });
    }

    /**
     * A commit is "ID DAY PARENTS". Each of its changes is the fields ":MODES IDS STATUS" and "NAME", and a move has the
     * old name between them.
     */
    private void readField(String field) {
        if (isMove) {
            movedFrom = composed(field);
            isMove = false;
            return;
        }
        if (!contentId.isEmpty()) {
            readChangeOf(composed(field));
            contentId = "";
            movedFrom = "";
            return;
        }
        String[] words = field.strip().split(" ", -1);
        if (words[0].startsWith(COMMIT_MARK)) {
            commit = words[0].substring(COMMIT_MARK.length());
            day = words[1];
            hasParents = words.length > 2;
            commitsRead++;
        } else if (words[0].startsWith(":")) {
            contentId = words[words.length - 2];
            isMove = words[words.length - 1].equals("R100");
        }
    }

    private void readChangeOf(String name) {
        Wanted file = wanted.get(name);
        if (file == null || !file.contentId().equals(contentId)) {
            return;
        }
        wanted.remove(name);
        if (movedFrom.isEmpty()) {
            changes.put(file.file(), new Change(commit, day, commitsRead, name));
            usesOldestCommit |= !hasParents;
        } else {
            wanted.put(movedFrom, file);
        }
    }

    /** The outermost folders that hold the files, so that git can pass over the rest of a large repository. */
    private static List<String> pathsThatCover(Collection<String> files) {
        Set<String> sorted = new TreeSet<>();
        for (String file : files) {
            int slash = file.lastIndexOf('/');
            sorted.add(slash < 0 ? file : file.substring(0, slash + 1));
        }
        List<String> paths = new ArrayList<>();
        String folder = "/";
        for (String path : sorted) {
            if (!path.startsWith(folder)) {
                paths.add(path);
                folder = path.endsWith("/") ? path : "/";
            }
        }
        // Java garbles other characters in a command's arguments unless the locale is UTF-8.
        boolean isAscii = paths.stream().flatMapToInt(String::chars).allMatch(c -> c < 128);
        return isAscii && paths.size() <= MOST_PATHS ? paths : List.of();
    }

    private static List<String> command(String words, List<String> paths) {
        List<String> command = new ArrayList<>(List.of(words.split(" ", -1)));
        command.add("--");
        command.addAll(paths);
        return command;
    }

    /** On macOS, the disk and git may store the accents of one name differently. */
    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
