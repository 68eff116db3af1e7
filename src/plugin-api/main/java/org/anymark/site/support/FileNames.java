package org.anymark.site.support;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Converts between paths and their names, whatever the locale. Under the C locale the JVM garbles names outside ASCII, but a file URI still
 * carries their bytes, so those names go through one.
 */
public final class FileNames {
    private static final boolean GARBLED =
            File.separatorChar == '/' && !"UTF-8".equalsIgnoreCase(System.getProperty("sun.jnu.encoding"));

    /** No common system opens a longer path, and following one step by step would take long. */
    public static final int LONGEST_PATH = 4096;

    private FileNames() {}

    /** The last part of the path. */
    public static String name(Path path) {
        String name = String.valueOf(path.getFileName());
        if (GARBLED && !isAscii(name)) {
            return SitePaths.name(text(path));
        }
        return name;
    }

    /** The path from a folder to a file, with slashes; it starts with ".." if the file is outside. */
    public static String relative(Path folder, Path file) {
        Path relative = folder.relativize(file);
        String text = relative.toString().replace(folder.getFileSystem().getSeparator(), "/");
        if (!GARBLED || isAscii(text)) {
            return text;
        }
        List<String> names = new ArrayList<>();
        Path current = folder;
        for (Path part : relative) {
            current = current.resolve(part);
            names.add(name(current));
        }
        return String.join("/", names);
    }

    /**
     * Follows a path with slashes from a folder.
     *
     * @throws InvalidPathException if no file can have this name
     */
    public static Path resolve(Path folder, String path) {
        if (!GARBLED || isAscii(path) || path.indexOf('\0') >= 0) {
            return folder.resolve(path);
        }
        Path fromRoot = Path.of(URI.create("file:///" + Urls.encodePath(path.replaceFirst("^/+", ""))));
        return path.startsWith("/") ? fromRoot : folder.resolve(fromRoot.subpath(0, fromRoot.getNameCount()));
    }

    /** Like {@link #resolve}, normalised, for a path that a user typed. Its accents may be stored in the other form. */
    public static Optional<Path> tryResolve(Path folder, String path) {
        if (path.length() > LONGEST_PATH) {
            return Optional.empty();
        }
        try {
            Path typed = resolve(folder, path).normalize();
            if (isAscii(path) || Files.exists(typed)) {
                return Optional.of(typed);
            }
            return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
                    .map(form ->
                            resolve(folder, Normalizer.normalize(path, form)).normalize())
                    .filter(Files::exists)
                    .findFirst()
                    .or(() -> Optional.of(typed));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The path with links followed as far as it exists. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
        }
    }

    /** A folder's entries, in the order of their names. */
    public static List<Path> list(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        Collections.sort(entries);
        return entries;
    }

    /** Whether an editor or the system, and not a writer, made a file of this name. */
    public static boolean isClutter(String name) {
        return name.startsWith(".")
                || name.startsWith("~$")
                || name.endsWith("~")
                || (name.startsWith("#") && name.endsWith("#"))
                || name.endsWith("___jb_tmp___")
                || name.endsWith("___jb_old___")
                || name.endsWith(".swp")
                || name.endsWith(".swo")
                || name.endsWith(".swx")
                || name.endsWith(".crswap")
                || name.endsWith(".kate-swp")
                || name.endsWith(".tmp")
                || name.equals("node_modules")
                || name.equals("__MACOSX")
                || name.equalsIgnoreCase("Thumbs.db")
                || name.equalsIgnoreCase("desktop.ini");
    }

    /** The whole path, as the system writes it. */
    public static String text(Path path) {
        String text = path.toString();
        if (GARBLED && !isAscii(text)) {
            return Urls.decode(path.toUri().getRawPath()).replaceFirst("(?<=.)/$", "");
        }
        return text;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 128) {
                return false;
            }
        }
        return true;
    }

    /** Says in a few words why a file could not be used, without its name, as "permission denied". */
    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
            return "a file is in the way";
        }
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
    }
}
