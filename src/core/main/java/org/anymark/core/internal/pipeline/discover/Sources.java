package org.anymark.core.internal.pipeline.discover;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.anymark.core.internal.host.HostedSetupEvent;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.GeneratedPage;
import org.anymark.site.model.Location;
import org.anymark.site.model.Source;
import org.anymark.site.support.SitePaths;

/**
 * What is in the content folder, each list in natural order.
 *
 * @param links the symbolic links that were met, dangling ones too
 */
public record Sources(List<SourceFile> pages, List<SourceFile> assets, List<Path> links, List<Diagnostic> diagnostics) {

    /** Whether a page or asset is at this path or under it. */
    public boolean hasFileUnder(Path path) {
        return Stream.concat(pages.stream(), assets.stream())
                .anyMatch(file -> file.location().startsWith(path));
    }

    public void failIfThereIsNoPage(Path content) {
        if (pages.isEmpty()) {
            throw Location.startOf(content).failure("no-pages", ContentAdvice.whyNoPages(assets));
        }
    }

    public Sources withPages(List<SourceFile> others) {
        return new Sources(List.copyOf(others), assets, links, diagnostics);
    }

    /** Fires {@link PagesDiscovered}, and returns this very object if no plugin changed the pages. */
    public Sources offerTo(PluginHost host) {
        if (!host.dispatcher().hasHandlers(PagesDiscovered.class)) {
            return this;
        }
        Discovered event = new Discovered(host, new ArrayList<>(pages));
        event.fire();
        event.pages.sort(SourceFile::byPath);
        return event.pages.equals(pages) ? this : withPages(event.pages);
    }

    private static final class Discovered extends HostedSetupEvent implements PagesDiscovered {
        private final Path content;
        private final List<SourceFile> pages;

        Discovered(PluginHost host, List<SourceFile> pages) {
            super(host);
            this.content = host.settings().folders().content();
            this.pages = pages;
        }

        @Override
        public List<Source> pages() {
            return List.copyOf(pages);
        }

        @Override
        public void addPage(String path, String text) {
            pages.add(SourceFile.added(path, text, content));
        }

        @Override
        public void addPage(GeneratedPage page) {
            SourceFile source = SourceFile.of(page, content);
            if (!site().sharedRoot().isEmpty()) {
                host().effects().files().accept(receiver().madeByOriginal(source.path(), page::ids));
            } else {
                pages.add(source);
            }
        }

        @Override
        public void parseLast(String path) {
            host().parseLast(SitePaths.composed(path));
        }

        @Override
        public void removePages(Predicate<Source> unwanted) {
            pages.removeIf(unwanted);
        }
    }
}
