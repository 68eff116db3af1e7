package org.anymark.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Items;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;

/** Writes what a build tool knows of the project's code into the options of the plugins that need it. */
final class ProjectCodeOptions {
    /** An entry of the setting {@code api}. */
    record Api(Path from, String at) {}

    private ProjectCodeOptions() {}

    /** The options of {@code examples}, with these entries after those that the settings list under the key. */
    static Table withClasspath(Table options, String key, List<Path> classpath) {
        Table examples = Table.empty(options.place());
        Optional<Value> written = options.get("examples");
        if (written.isPresent() && written.get() instanceof Table keys) {
            examples = keys;
        } else if (written.isPresent() && !written.get().isFlag()) {
            // This is a mistake, which the plugin will report.
            return options;
        }
        List<Value> entries = new ArrayList<>(examples.list(key));
        classpath.forEach(entry -> entries.add(valueOf(entry)));
        return options.with("examples", examples.with(key, new Items(entries, examples.place())));
    }

    /** The options of {@code api}, with these entries if the settings have none. */
    static Table withApis(Table options, List<Api> apis) {
        if (options.get("api").isPresent()) {
            return options;
        }
        List<Value> entries = new ArrayList<>();
        for (Api api : apis) {
            Value from = valueOf(api.from());
            Value at = new Scalar(api.at(), false, from.place());
            entries.add(Table.empty(from.place()).with("from", from).with("at", at));
        }
        return options.with("api", new Items(entries, options.place()));
    }

    /** No line of the settings is to blame for this path, so messages point at the path itself. */
    private static Value valueOf(Path path) {
        return new Scalar(FileNames.text(path), false, Location.startOf(path));
    }
}
