package org.anymark.importers.internal.mavensite;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.anymark.epa.EventDispatcher;
import org.anymark.importers.internal.common.LinkAddresses;
import org.anymark.importers.internal.common.RepeatedWarnings;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.event.SourcedText;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.jspecify.annotations.Nullable;

/** Runs the pages that end in {@code .vm} with the values of the POM, and reads all pages as Doxia does. */
@PluginInfo(name = "maven-site", onByDefault = false)
public final class MavenSite implements PagePlugin {
    private final RepeatedWarnings repeated = new RepeatedWarnings("maven-site");
    private @Nullable Pom pom;
    private Set<String> pages = Set.of();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::readPom);
        events.registerForEvent(PagesDiscovered.class, event -> {
            pages = event.pages().stream()
                    .map(page -> SitePaths.withoutExtension(page.path()))
                    .collect(Collectors.toUnmodifiableSet());
            event.dependOnFact("pages", pages);
        });
        events.registerForEvent(BeforeParsePage.class, this::rewrite);
        events.registerForEvent(AfterParsePage.class, DoxiaIds::correct);
        events.registerForEvent(NavigationBuilt.class, repeated::report);
        events.registerForEvent(BeforeRenderPage.class, DoxiaMacros::fillInContents);
    }

    private void readPom(BuildStarted event) {
        event.options().allowOnly("pom");
        List<Path> named = event.options().paths("pom");
        Path file = named.isEmpty() ? event.site().folder().resolve("pom.xml") : named.getFirst();
        Path folder = requireNonNull(file.getParent());
        pom = new Pom(
                FileNames.name(file),
                path -> XmlFile.read(event, folder, path),
                event.site().variables());
    }

    private void rewrite(BeforeParsePage event) {
        List<Diagnostic> warnings = new ArrayList<>();
        SourcedText markup = event.markup();
        if (event.page()
                .file()
                .filter(file -> FileNames.name(file).endsWith(".vm"))
                .isPresent()) {
            Velocity velocity = new Velocity(requireNonNull(pom), event, warnings);
            for (String key : List.of("title", "description")) {
                if (event.frontMatter().get(key) instanceof String text) {
                    event.setFrontMatter(
                            key,
                            velocity.run(SourcedText.of(text, event.locate(0)), 0)
                                    .text());
                }
            }
            markup = velocity.run(markup, 0);
        }
        markup = LinkAddresses.replace(
                markup, event.engine(), (address, _) -> DoxiaIds.inLink(address, event.page(), pages));
        event.setMarkup(new DoxiaMacros(event, warnings).expand(markup));
        repeated.keep(warnings, event);
    }
}
