package org.anymark.core.internal.pipeline.configure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.html.SafeFiles;
import org.anymark.site.internal.shared.SafeHtml;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.TextFiles;

/** The policy of {@code --safe}: none of the site's code runs, its HTML is cleaned, and it stays in its folder. */
public record SafePolicy(Path site) implements Policy {
    @Override
    public Path boundary(Folders folders) {
        return site;
    }

    @Override
    public Path admitPath(Path path, Location namedAt) {
        if (!Disk.isInside(path, site)) {
            throw namedAt.failure("unsafe", "this leads outside the site's folder, which --safe does not allow");
        }
        if (Disk.isInGit(path, site)) {
            throw namedAt.failure("unsafe", "this leads into git's own files, which --safe does not allow");
        }
        return path;
    }

    @Override
    public String admitAddress(Setting address) {
        if (!SafeHtml.isHarmless(address.text(), false)) {
            throw address.place().failure("unsafe", "--safe does not allow this kind of link");
        }
        return address.text();
    }

    @Override
    public boolean followsLinkTo(Path real) {
        Path root = FileNames.real(site);
        return real.startsWith(root) && !("/" + FileNames.relative(root, real)).contains("/.");
    }

    @Override
    public boolean publishes(String path, Path file) {
        return !SafeFiles.isRefused(path, () -> SafeFiles.startOf(file));
    }

    @Override
    public Optional<Supplier<byte[]>> cleanedFile(String path, Path file) {
        if (!SafeFiles.isCleaned(path)) {
            return Optional.empty();
        }
        return Optional.of(
                () -> SafeFiles.clean(path, TextFiles.read(file, warning -> {})).getBytes(UTF_8));
    }

    @Override
    public Optional<Supplier<byte[]>> admitAddedFile(String path, Supplier<byte[]> content) {
        byte[] bytes = content.get();
        if (SafeFiles.isRefused(path, () -> bytes)) {
            return Optional.empty();
        }
        if (!SafeFiles.isCleaned(path)) {
            return Optional.of(() -> bytes);
        }
        return Optional.of(() ->
                SafeFiles.clean(path, TextFiles.decode(bytes, site, _ -> {})).getBytes(UTF_8));
    }

    @Override
    public Optional<String> cleanedContent(Supplier<String> html) {
        return Optional.of(SafeHtml.clean(html.get()));
    }

    @Override
    public boolean runsSiteCode() {
        return false;
    }

    @Override
    public boolean revealsSecrets() {
        return false;
    }
}
