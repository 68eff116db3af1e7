package org.anymark.site.internal.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.TextFiles;

/**
 * Runs git in one repository.
 *
 * @param top the top folder of the work tree
 */
public record Git(Path top, Map<String, String> environment) {
    /** A hook is started with these. They name the hook's repository, which need not be the one that holds a page. */
    private static final Set<String> PLACE_VARIABLES = Set.of(
            "GIT_DIR",
            "GIT_WORK_TREE",
            "GIT_COMMON_DIR",
            "GIT_INDEX_FILE",
            "GIT_OBJECT_DIRECTORY",
            "GIT_ALTERNATE_OBJECT_DIRECTORIES",
            "GIT_SHALLOW_FILE",
            "GIT_GRAFT_FILE");

    /** Finds the innermost repository that holds a folder. */
    public static Optional<Git> around(Path folder, Map<String, String> inherited) {
        Map<String, String> environment = new HashMap<>(inherited);
        environment.keySet().removeIf(name -> name.startsWith("GIT_") && name.endsWith("_PATHSPECS"));
        environment.keySet().removeAll(PLACE_VARIABLES);
        environment.put("GIT_LITERAL_PATHSPECS", "1");
        environment.put("LC_ALL", "C");

        String gitDir = inherited.get("GIT_DIR");
        String workTree = inherited.get("GIT_WORK_TREE");
        for (Path top = folder; top != null; top = top.getParent()) {
            if (Files.exists(top.resolve(".git"))) {
                return Optional.of(new Git(top, environment));
            }
            // A hook that deploys from a bare repository has a work tree with no .git in it.
            if (gitDir != null && workTree != null && top.equals(FileNames.real(Path.of(workTree)))) {
                environment.put("GIT_DIR", Path.of(gitDir).toAbsolutePath().toString());
                environment.put("GIT_WORK_TREE", top.toString());
                return Optional.of(new Git(top, environment));
            }
        }
        return Optional.empty();
    }

    /** The same, but git may not fetch what a partial clone lacks, which would run what the repository's settings name. */
    public Git withoutFetching() {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put("GIT_ALLOW_PROTOCOL", "none");
        return new Git(top, changed);
    }

    /** Names the commit that is checked out, or says why git cannot. */
    public String head() {
        try {
            return String.join("", run("rev-parse", "HEAD", "--is-shallow-repository"));
        } catch (IOException e) {
            return e.toString();
        }
    }

    /** The text that a file had in a commit, or nothing if it was not there. */
    public Optional<String> textOf(String file, String commit) {
        try {
            String text = String.join("", run("cat-file", "blob", commit + ":" + file));
            return Optional.of(TextFiles.decode(text.getBytes(UTF_8), top, _ -> {}));
        } catch (IOException notThere) {
            return Optional.empty();
        }
    }

    /** Runs one command, and returns the NUL-terminated fields of its output. */
    public List<String> run(String... arguments) throws IOException {
        List<String> fields = new ArrayList<>();
        read(List.of(List.of(arguments)), fields::add);
        return fields;
    }

    /** A command that is ready to start, for a caller that talks to it. */
    public ProcessBuilder command(List<String> arguments) {
        // A repository's settings could name a program as its monitor of files.
        ProcessBuilder builder = new ProcessBuilder("git", "-c", "core.fsmonitor=false").directory(top.toFile());
        builder.command().addAll(arguments);
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }

    /**
     * Runs commands as a pipeline, and hands each NUL-terminated field of the last one's output to the reader.
     *
     * @param reader returns false when it needs no more, which stops git
     * @throws IOException with a message that can follow "because"
     */
    void read(List<List<String>> commands, Predicate<String> reader) throws IOException {
        List<Process> processes = start(commands);
        List<CompletableFuture<String>> complaints =
                processes.stream().map(Git::complaintOf).toList();
        try (Scanner fields = new Scanner(processes.get(processes.size() - 1).getInputStream(), UTF_8)) {
            fields.useDelimiter("\0");
            while (fields.hasNext()) {
                if (!reader.test(fields.next())) {
                    return;
                }
            }
            for (int i = 0; i < processes.size(); i++) {
                // Git ends with 1 when it only found nothing.
                if (processes.get(i).onExit().join().exitValue() > 1) {
                    throw new IOException("git says: " + complaints.get(i).join());
                }
            }
        } finally {
            processes.forEach(Process::destroy);
        }
    }

    private List<Process> start(List<List<String>> commands) throws IOException {
        try {
            return ProcessBuilder.startPipeline(
                    commands.stream().map(this::command).toList());
        } catch (IOException e) {
            throw new IOException("git could not be run: " + e.getMessage(), e);
        }
    }

    /** Reads on a thread of its own, because git would wait for ever once a full pipe is left unread. */
    private static CompletableFuture<String> complaintOf(Process process) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (InputStream errors = process.getErrorStream()) {
                        String text = new String(errors.readAllBytes(), UTF_8);
                        return text.replaceFirst("(?s)^.*?fatal: ", "").strip().replaceAll("\\s+", " ");
                    } catch (IOException e) {
                        return e.toString();
                    }
                },
                task -> new Thread(task, "git-errors").start());
    }
}
