package org.anymark.core.internal.pipeline.configure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/**
 * What the caller, usually a build tool, adds to a site's settings. All paths are absolute.
 *
 * @param variables the values of placeholders, by names such as {@code project.version}
 * @param extensions jars and folders that hold plugins, their libraries, or a theme
 * @param pluginOptions by name, the shipped plugins that are on unless the site turns them off, and how their options change
 * @param version what the site is published as, if it is one version among others
 * @param changeSettings is given the settings as they were written
 */
public record BuildToolSettings(
        Map<String, String> variables,
        List<Path> extensions,
        Map<String, UnaryOperator<Table>> pluginOptions,
        Optional<VersionRequest> version,
        BiFunction<Table, Request, Table> changeSettings) {
    public static final BuildToolSettings NONE =
            new BuildToolSettings(Map.of(), List.of(), Map.of(), Optional.empty(), (settings, _) -> settings);

    /** The extension whose file has this name, apart from a version: {@code paper} names {@code paper-1.2.jar}. */
    public Optional<Path> extension(String name) {
        Pattern fileName = Pattern.compile(Pattern.quote(name) + "(-\\d.*)?(\\.jar)?");
        return extensions.stream()
                .filter(file -> fileName.matcher(FileNames.name(file)).matches())
                .findFirst();
    }

    public Table addTo(Table settings, Request request) {
        for (Path extension : extensions) {
            if (!Files.exists(extension)) {
                throw Location.startOf(extension).failure("plugin-failed", "this extension does not exist");
            }
        }
        return changeSettings.apply(settings, request);
    }
}
