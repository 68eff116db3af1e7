package org.anymark.importers.internal.mkdocs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anymark.site.importer.ConfigValue;
import org.anymark.site.importer.Project;
import org.anymark.site.model.Location;

/** Reads {@code mkdocs.yml} as MkDocs does, over the files that it inherits from. No tag runs any code. */
final class MkDocsFile {
    /** Stands for the folder of the page that is being built, which is what a bare {@code !relative} means. */
    static final String PAGES_FOLDER = "$page";

    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final int MAX_PARENTS = 16;

    private final Project project;

    MkDocsFile(Project project) {
        this.project = project;
    }

    /** The name in a tag such as {@code !!python/name:a.b}, or an empty string if the value has no such tag. */
    static String pythonName(ConfigValue value) {
        return value.tag()
                .filter(tag -> tag.startsWith(STANDARD_TAG + "python/"))
                .map(tag -> tag.substring(tag.lastIndexOf(':') + 1))
                .orElse("");
    }

    ConfigValue read(String path) {
        Location start = project.startOf(path);
        ConfigValue file = project.readYaml(path, start, this::resolveTag)
                .orElseThrow(() -> project.failure(start, "io", "cannot read this: it is not an ordinary file"));
        return withParents(file, path, 0);
    }

    private ConfigValue withParents(ConfigValue file, String path, int depth) {
        ConfigValue inherit = file.get("INHERIT");
        if (!inherit.isSet()) {
            return file;
        }
        if (depth == MAX_PARENTS) {
            String message = "INHERIT goes round in a circle, or through more than " + MAX_PARENTS + " files";
            throw project.failure(inherit.location(), "inherit", message);
        }
        String name = inherit.text("").replace('\\', '/');
        boolean isAbsolute = name.matches("([A-Za-z]:)?/.*");
        String parentPath = isAbsolute ? name : path.substring(0, path.lastIndexOf('/') + 1) + name;
        ConfigValue parent = project.readYaml(parentPath, inherit.location(), this::resolveTag)
                .orElseThrow(() -> project.failure(
                        inherit.location(), "inherit", "there is no file '" + name + "' to inherit from"));
        return file.inheriting(withParents(parent, parentPath, depth + 1));
    }

    private ConfigValue resolveTag(ConfigValue value) {
        String tag = value.tag().orElse(STANDARD_TAG);
        if (tag.equals("!ENV")) {
            return fromEnvironment(value);
        }
        if (tag.equals("!relative")) {
            return value.replacedBy(value.text(PAGES_FOLDER));
        }
        if (tag.startsWith(STANDARD_TAG)) {
            return value;
        }
        value.unsupported("the tag '" + tag + "'", "its value is left out");
        return value.replacedBy("");
    }

    /** {@code !ENV} takes a variable's name, or a list of names whose last item is the default. */
    private ConfigValue fromEnvironment(ConfigValue value) {
        List<ConfigValue> names = new ArrayList<>(value.items());
        ConfigValue fallback = value.replacedBy("");
        if (names.size() > 1) {
            fallback = names.remove(names.size() - 1);
        }
        for (ConfigValue name : names) {
            Optional<String> found = project.environment(name.text(""));
            if (found.isPresent()) {
                return value.replacedBy(found.get());
            }
        }
        return fallback;
    }
}
