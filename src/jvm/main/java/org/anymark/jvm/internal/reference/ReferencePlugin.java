package org.anymark.jvm.internal.reference;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.epa.EventDispatcher;
import org.anymark.jvm.internal.api.ProjectCode;
import org.anymark.jvm.internal.examples.CommentExamples;
import org.anymark.jvm.internal.examples.ExampleUses;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeIndexing;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.NavigationBuilt;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PagesDiscovered;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.JavaRuntime;
import org.anymark.site.model.GeneratedPage;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;
import org.anymark.site.support.SitePaths;
import org.jspecify.annotations.Nullable;

/** Writes the API reference from Java sources, as pages of the site, and joins it to the guides. */
@PluginInfo(
        name = "reference",
        onByDefault = false,
        settingsKeys = "reference",
        after = {"examples", "api"})
public final class ReferencePlugin implements PagePlugin {
    private static final Lazy<String> STYLE = new Lazy<>(() -> Resources.text(ReferencePlugin.class, "reference.css"));
    private static final Lazy<String> TIPS = new Lazy<>(() -> Resources.text(ReferencePlugin.class, "tips.js"));
    private static final Lazy<String> FILTER = new Lazy<>(() -> Resources.text(ReferencePlugin.class, "filter.js"));

    /** What is known once the sources are read. */
    private record Started(
            ReferenceSettings settings, Reference reference, ReferencePages pages, String title, String sharedRoot) {}

    private @Nullable EventDispatcher events;
    private @Nullable Started started;
    private @Nullable TemplateVariables values;

    @Override
    public void registerHandlers(EventDispatcher events) {
        this.events = events;
        events.registerForEvent(BuildStarted.class, event -> start(event, ProjectCode.askFor(events)));
        events.registerForEvent(PagesDiscovered.class, this::addPages);
        events.registerForEvent(
                AfterParsePage.class,
                event -> Mentions.collect(
                        event,
                        started().reference().index(),
                        started().settings().at()));
        events.registerForEvent(NavigationBuilt.class, this::addToNavigation);
        events.registerForEvent(BeforeRenderPage.class, this::render);
        events.registerForEvent(BeforeIndexing.class, this::offerToSearch);
        events.registerForEvent(
                CommentExamples.class,
                question -> question.comments().addAll(started().reference().examples()));
        events.registerForEvent(ProjectCode.class, code -> {
            if (started != null) {
                code.setIndex(started.reference().index().names());
            }
        });
    }

    private void start(BuildStarted event, ProjectCode code) {
        ReferenceInput input = ReferenceInput.of(event, code);
        ReferenceSettings settings = input.settings();
        if (!JavaRuntime.hasCompiler()) {
            throw settings.location()
                    .failure("no-compiler", "the reference needs a JDK, and this Java is only a runtime");
        }
        event.shareFiles();
        event.dependOnFact("input", input);
        Reference reference = event.cached(input, () -> ReferenceReader.read(input));
        Map<String, String> words = ReferencePages.wordsOf(event.theme());
        ReferencePages pages =
                event.cached(List.of(input, words), () -> new ReferencePages(reference, settings.at(), words));
        started = new Started(
                settings,
                reference,
                pages,
                event.theme().word("apiTitle", "API"),
                event.site().sharedRoot());

        reference.warnings().forEach(event::report);
        if (reference.packages().isEmpty()) {
            event.report(
                    settings.location()
                            .warning(
                                    "reference",
                                    "the reference is empty, since its sources have no public Java type that is exported and not excluded"));
        }
        SideFiles.add(reference, settings.at(), event);
        event.addPattern(reference.index().references());
        if (event.theme().locationOf("components/api.peb").isPresent()) {
            event.note("the site's own component 'api' takes the place of the reference's ::api[...]");
        } else {
            event.addPattern(new Embeds(reference.index()));
        }
    }

    private void addPages(PagesDiscovered event) {
        String at = started().settings().at();
        boolean hasOwnIndex = event.pages().stream().anyMatch(page -> isIndexOf(at, page.path()));
        for (GeneratedPage page : started().pages().descriptions()) {
            if (!hasOwnIndex || !page.path().equals(at + "index.html")) {
                event.addPage(page);
            }
        }
    }

    private static boolean isIndexOf(String folder, String path) {
        String withoutExtension = SitePaths.withoutExtension(path);
        return withoutExtension.equals(folder + "index") || withoutExtension.equalsIgnoreCase(folder + "README");
    }

    private void addToNavigation(NavigationBuilt event) {
        Started known = started();
        ReferenceNavigation navigation = new ReferenceNavigation(
                known.reference(), known.pages(), known.settings().at(), known.sharedRoot());
        event.setNavigation(navigation.addTo(event.navigation(), known.title(), event.site()));
    }

    private void render(BeforeRenderPage event) {
        String at = started().settings().at();
        Optional<ReferencePage> own = started().pages().at(event.page().path());
        if (own.isPresent()) {
            String template = own.get().isOfType() ? "reference/type.peb" : "reference/list.peb";
            event.setContent(apply(template, values(event).of(own.get()), event));
            event.addScript(at + "api-filter.js", FILTER.get());
        } else if (Embeds.areIn(event.content())) {
            event.setContent(Embeds.fill(
                    event.content(),
                    started().reference().index(),
                    declared -> apply(
                            "reference/embed.peb", Map.of("item", values(event).of(declared)), event)));
        } else if (!Mentions.areOn(event.page())) {
            return;
        }
        event.addStyleSheet(at + "api-reference.css", STYLE.get());
        event.addScript(at + "api-tips.js", TIPS.get());
    }

    private String apply(String template, Map<String, Object> variables, BeforeRenderPage event) {
        String html = event.render(template, variables, started().settings().location());
        return SiteLinks.resolve(html, event.page(), event.site());
    }

    private synchronized TemplateVariables values(BeforeRenderPage event) {
        if (values == null) {
            Mentions mentions = new Mentions(event.site(), ExampleUses.askFor(event.site(), requireNonNull(events)));
            values =
                    new TemplateVariables(event.site(), event.theme(), started().reference(), mentions);
        }
        return values;
    }

    /** Overloads are one result, since they stand together on their page. */
    private void offerToSearch(BeforeIndexing event) {
        for (Declaration declared : started().reference().packages()) {
            offer(declared.label(), declared, List.of(started().title()), event);
            List<String> trail = List.of(started().title(), declared.label());
            for (Declaration type : declared.children()) {
                offer(type.name(), type, trail, event);
                for (List<Declaration> overloads : type.childrenByName()) {
                    Declaration first = overloads.getFirst();
                    if (!first.kind().equals("constructor")) {
                        offer(
                                overloads.size() == 1 ? first.fullLabel() : type.name() + "." + first.name() + "(…)",
                                first,
                                trail,
                                event);
                    }
                }
            }
        }
    }

    private void offer(String title, Declaration declared, List<String> trail, BeforeIndexing event) {
        event.addResult(
                started().sharedRoot() + declared.url().substring(1),
                title,
                PlainText.line(declared.comment().summary()),
                trail);
    }

    private Started started() {
        return requireNonNull(started);
    }
}
