package org.anymark.core.internal.base.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/** Questions about where things are on the disk. */
public final class Disk {
    private Disk() {}

    /** Whether the path is the folder or lies in it, once links are followed. */
    public static boolean isInside(Path path, Path folder) {
        return FileNames.real(path).startsWith(FileNames.real(folder));
    }

    /** Whether the path lies in the folder, and is none of git's own files. */
    public static boolean isProjectFile(Path path, Path folder) {
        return isInside(path, folder) && !isInGit(path, folder);
    }

    /** Whether the path leads into a {@code .git} folder under the root, where access tokens are often kept. */
    public static boolean isInGit(Path path, Path root) {
        String relative = FileNames.relative(FileNames.real(root), FileNames.real(path));
        return ("/" + relative + "/").toLowerCase(Locale.ROOT).contains("/.git/");
    }

    /** Whether pages are directly in the folder, besides those that describe a folder of code. */
    public static boolean holdsOwnPages(Path folder) {
        try {
            return FileNames.list(folder).stream()
                    .map(FileNames::name)
                    .anyMatch(name -> SitePaths.isPage(name)
                            && !name.matches(
                                    "(?i)(readme|licen[cs]e|changelog|contributing|security|code_of_conduct)\\..*"));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether a page is in the folder at any depth. Links are not followed, and what cannot be read does not count. */
    public static boolean holdsPages(Path folder) {
        try {
            for (Path entry : FileNames.list(folder)) {
                String name = FileNames.name(entry);
                if (!FileNames.isClutter(name)
                        && (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                                ? holdsPages(entry)
                                : SitePaths.isPage(name))) {
                    return true;
                }
            }
            return false;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Describes a failed file operation, such as "read this file". */
    public static SiteException cannot(String action, Path file, IOException cause) {
        return Location.startOf(file).failure("io", "cannot " + action + ": " + FileNames.reason(cause), cause);
    }
}
