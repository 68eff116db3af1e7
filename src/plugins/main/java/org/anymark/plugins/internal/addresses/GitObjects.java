package org.anymark.plugins.internal.addresses;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.site.internal.shared.Git;

/** Reads the trees and files of revisions. */
record GitObjects(Git git) {
    /** A file, link or submodule of a tree. */
    record Entry(String mode, boolean isBlob, String object, String path) {}

    /** Takes the content of one file. It need not read to the end. */
    interface Reader {
        void read(Entry entry, InputStream content) throws IOException;
    }

    Optional<String> treeOf(String revision) throws IOException {
        if (revision.startsWith("-") || revision.indexOf('\0') >= 0) {
            return Optional.empty();
        }
        // In "branch:folder" all after the colon is a path, so the object is named first and its tree after.
        Optional<String> object = verify(revision);
        return object.isPresent() ? verify(object.get() + "^{tree}") : object;
    }

    List<Entry> entriesOf(String tree) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (String line : git.run("ls-tree", "-r", "-z", "--full-tree", tree)) {
            String[] parts = line.split("[ \t]", 4);
            entries.add(new Entry(parts[0], parts[1].equals("blob"), parts[2], parts[3]));
        }
        return entries;
    }

    /** The files and whole folders of the work tree that git ignores. */
    List<String> ignoredPaths() throws IOException {
        return git.run("ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory");
    }

    /** Reads all the files through one process, which answers each request before it gets the next. */
    void read(List<Entry> files, Reader reader) throws IOException {
        Process process = git.command(List.of("cat-file", "--batch"))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (OutputStream requests = process.getOutputStream();
                InputStream answers = process.getInputStream()) {
            for (Entry file : files) {
                requests.write((file.object() + "\n").getBytes(UTF_8));
                requests.flush();
                String[] header = line(answers).split(" ", -1);
                if (header.length != 3) {
                    throw new IOException("this clone lacks " + file.path());
                }
                Part content = new Part(answers, Long.parseLong(header[2]));
                reader.read(file, content);
                content.transferTo(OutputStream.nullOutputStream());
                answers.skipNBytes(1);
            }
        } finally {
            process.destroy();
        }
    }

    private Optional<String> verify(String name) throws IOException {
        return git.run("rev-parse", "--verify", "--quiet", name).stream()
                .map(String::strip)
                .filter(id -> id.matches("[0-9a-f]+"))
                .findFirst();
    }

    private static String line(InputStream bytes) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = bytes.read(); c >= 0 && c != '\n'; c = bytes.read()) {
            line.append((char) c);
        }
        return line.toString();
    }

    /** The next so many bytes of a stream. */
    private static final class Part extends InputStream {
        private final InputStream whole;
        private long left;

        Part(InputStream whole, long size) {
            this.whole = whole;
            this.left = size;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (left == 0) {
                return -1;
            }
            int count = whole.read(buffer, offset, (int) Math.min(length, left));
            if (count < 0) {
                throw new IOException("git stopped in the middle of a file");
            }
            left -= count;
            return count;
        }
    }
}
