package org.anymark.plugins.internal.components;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.anymark.epa.EventDispatcher;
import org.anymark.plugins.internal.common.ContentSize;
import org.anymark.site.event.AfterParsePage;
import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.PagePlugin;
import org.anymark.site.event.PluginInfo;
import org.anymark.site.internal.shared.SafeMode;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;

/**
 * Applies the theme's {@code components/NAME.peb} where a page uses the component NAME. The engine leaves an element that
 * holds the body. Its template is applied last, when it can see the whole site.
 */
@PluginInfo(name = "components")
public final class Components implements PagePlugin {
    static final String FOLDER = "components";
    private static final String EXTENSION = ".peb";

    private final Map<String, Component> byName = new TreeMap<>();

    @Override
    public void registerHandlers(EventDispatcher events) {
        events.registerForEvent(BuildStarted.class, this::findComponents);
        events.registerForEvent(AfterParsePage.class, UsePlaces::attachTo);
        events.registerForEvent(BeforeRenderPage.class, event -> {
            Optional<UsePlaces> places = UsePlaces.of(event.page());
            if (places.isPresent()) {
                event.setVariable("components", true);
                ContentSize size = new ContentSize(event.content(), "components");
                event.setContent(ComponentUses.replace(event.content(), use -> apply(use, places.get(), size, event)));
            }
        });
    }

    private void findComponents(BuildStarted event) {
        event.options().allowOnly();
        for (String file : event.theme().filesIn(FOLDER)) {
            if (file.endsWith(EXTENSION) && SitePaths.folder(file).equals(FOLDER)) {
                byName.put(
                        nameOf(file),
                        new Component(file, event.theme().text(file).orElseThrow()));
            }
        }
        Set<String> names = new TreeSet<>(byName.keySet());
        if (event.site().isSafe()) {
            names.addAll(namesOfOwn(event));
        }
        List<String> blocks = new ArrayList<>();
        List<String> required = new ArrayList<>();
        byName.forEach((name, component) -> {
            component.requiredArguments().forEach(argument -> required.add(name + "." + argument));
            if (component.isBlock()) {
                blocks.add(name);
            }
        });
        event.setPatternOption("colonComponent.names", String.join(" ", names));
        event.setPatternOption("colonComponent.blocks", String.join(" ", blocks));
        event.setPatternOption("colonComponent.required", String.join(" ", required));
    }

    /** A safe build runs none of the site's templates. It must still know their names, to check the bodies. */
    private static List<String> namesOfOwn(BuildStarted event) {
        Path site = event.site().folder();
        Path folder = site.resolve("theme").resolve(FOLDER);
        if (!Files.isDirectory(folder) || SafeMode.forbids(folder, event.site())) {
            return List.of();
        }
        try {
            return FileNames.list(folder).stream()
                    .map(FileNames::name)
                    .filter(file -> file.endsWith(EXTENSION))
                    .map(Components::nameOf)
                    .toList();
        } catch (IOException e) {
            throw Location.startOf(folder).failure("io", "cannot read this folder: " + FileNames.reason(e));
        }
    }

    private static String nameOf(String file) {
        return SitePaths.withoutExtension(SitePaths.name(file));
    }

    private String apply(ComponentUse use, UsePlaces places, ContentSize size, BeforeRenderPage event) {
        Component component = byName.get(use.name());
        if (component == null) {
            return use.withoutTemplate();
        }
        Location place = places.find(use.key());
        component.whatIsLostOf(use).forEach(message -> event.report(place.warning("component", message)));
        String printed =
                event.render(component.template(), use.variables(), place).strip();
        size.grow(printed.length() - use.length(), () -> place);
        return printed;
    }
}
