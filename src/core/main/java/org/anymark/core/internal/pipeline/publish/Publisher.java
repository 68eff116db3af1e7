package org.anymark.core.internal.pipeline.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.host.AddedFile;
import org.anymark.core.internal.host.HostedEvent;
import org.anymark.core.internal.host.HostedPageEvent;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.link.LinkedPage;
import org.anymark.core.internal.pipeline.link.LinkedSite;
import org.anymark.core.internal.pipeline.publish.output.Output;
import org.anymark.core.internal.pipeline.render.ThemeLinks;
import org.anymark.core.internal.theme.Theme;
import org.anymark.site.event.AfterPublishPage;
import org.anymark.site.event.BuildFinished;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.model.Site;

/** Hands a build's pages and files to the output, firing the publish events. */
public final class Publisher {
    private final LinkedSite site;
    private final PluginHost host;
    private final Output output;
    private final AddedFiles added;
    private final boolean isCheck;

    /** Present if only these of the content's files are published. */
    private final Optional<UsedFiles> used;

    private final Set<String> cancelled = ConcurrentHashMap.newKeySet();

    public Publisher(LinkedSite site, PluginHost host, Output output, AddedFiles added, boolean isCheck) {
        this.isCheck = isCheck;
        this.site = site;
        this.host = host;
        this.output = output;
        this.added = added;
        this.used = site.settings().content().isSoftwareProject() ? Optional.of(new UsedFiles(site)) : Optional.empty();
    }

    /** Whether the site is only being checked. */
    public boolean isCheck() {
        return isCheck;
    }

    public void publishPage(LinkedPage page, String rendered) {
        BeforePublish event = new BeforePublish(host, site, page, rendered);
        event.fire();
        if (event.isCancelled()) {
            cancelled.add(page.route().output());
            return;
        }
        String html = event.html();
        byte[] bytes = html.getBytes(UTF_8);
        used.ifPresent(files -> files.read(page.route().output(), bytes));
        output.write(page.route().output(), () -> bytes);
        new AfterPublish(host, site, page, html).fire();
    }

    /** Whether the file is known to belong in the output. In a software project that may take all pages to tell. */
    public boolean isWanted(Route asset) {
        return used.isEmpty() || used.get().contains(asset);
    }

    public void publishAsset(Route asset) {
        if (!isWanted(asset)) {
            return;
        }
        site.edition().shareIfOriginal(asset);
        Path file = site.outline().routes().locationOf(asset);
        Optional<Supplier<byte[]>> cleaned = site.settings().policy().cleanedFile(asset.path(), file);
        if (cleaned.isPresent()) {
            output.write(asset.output(), cleaned.get());
        } else {
            output.copy(asset.output(), file);
        }
    }

    public void publishTheme(Theme theme, ThemeLinks links) {
        Location settings = Location.startOf(site.settings().file());
        theme.assets().forEach((name, bytes) -> {
            if (!theme.isOptional(name)) {
                added.add(new AddedFile(Theme.ASSETS + name, () -> bytes, "the theme", settings));
            }
        });
        used.ifPresent(files -> theme.assets().forEach((name, bytes) -> files.read(Theme.ASSETS + name, bytes)));
        links.siteFiles().forEach((path, file) -> {
            Supplier<byte[]> content =
                    site.settings().policy().cleanedFile(path, file).orElse(() -> read(file));
            added.add(new AddedFile(path, content, "the theme setting", settings));
            used.ifPresent(files -> files.read(path, content.get()));
        });
    }

    private void noteUnusedFiles() {
        long unused = site.outline().routes().all().stream()
                .filter(route -> route.kind() == Route.Kind.ASSET && !isWanted(route))
                .count();
        if (unused > 0 && !site.settings().about().languages().isTranslation()) {
            host.problems()
                    .note(
                            "this is the root of a software project, so only the pages and the files that they use are published, and "
                                    + unused + (unused == 1 ? " other file is" : " other files are")
                                    + " left out; 'content: .' in site.yml publishes everything");
        }
    }

    /** Fires {@link BuildFinished}. */
    public void finish() {
        used.ifPresent(files -> noteUnusedFiles());
        site.markFinished();
        new Finished().fire();
        added.checkAgainst(site.outline().routes());
    }

    public boolean isPublished(String path) {
        if (added.contains(path)) {
            return true;
        }
        Optional<Route> route = site.outline().routes().atOutput(path);
        if (route.isEmpty()) {
            return false;
        }
        return route.get().kind() == Route.Kind.ASSET ? isWanted(route.get()) : !cancelled.contains(path);
    }

    /** The ids in a file that a plugin added, if it said which there are. */
    public Optional<Set<String>> anchorsOfAdded(String path) {
        return added.anchorsOf(path);
    }

    /** The paths of the files that the theme and plugins have added so far. */
    public Set<String> addedPaths() {
        return added.paths();
    }

    public List<Page> publishedPages() {
        return cancelled.isEmpty()
                ? site.pages()
                : site.pages().stream()
                        .filter(page ->
                                !cancelled.contains(((LinkedPage) page).route().output()))
                        .toList();
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw Disk.cannot("read this file", file, e);
        }
    }

    private final class Finished extends HostedEvent implements BuildFinished {
        Finished() {
            super(host);
        }

        @Override
        public Site site() {
            return site;
        }

        @Override
        public List<Page> publishedPages() {
            return Publisher.this.publishedPages();
        }

        @Override
        public boolean isCheck() {
            return isCheck;
        }

        @Override
        public boolean hasFile(String path) {
            return isPublished(path);
        }
    }

    private static final class AfterPublish extends HostedPageEvent implements AfterPublishPage {
        private final String html;

        AfterPublish(PluginHost host, Site site, Page page, String html) {
            super(host, site, page);
            this.html = html;
        }

        @Override
        public String html() {
            return html;
        }
    }
}
