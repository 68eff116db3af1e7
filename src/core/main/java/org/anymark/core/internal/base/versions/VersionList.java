package org.anymark.core.internal.base.versions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.anymark.core.internal.base.data.DataFormats;
import org.anymark.core.internal.base.data.Value;
import org.anymark.site.model.Location;
import org.anymark.site.support.TextFiles;

/** The content of {@code versions.json}, in mike's format. The newest version is the first. */
public record VersionList(Path file, List<ListedVersion> versions) {
    public static final String FILE = "versions.json";

    /** The list of an output folder. It is empty if there is none. */
    public static VersionList read(Path output) {
        Path file = output.resolve(FILE);
        if (!Files.exists(file)) {
            return new VersionList(file, List.of());
        }
        if (!(DataFormats.read(TextFiles.read(file, warning -> {}), file) instanceof Value.Items list)) {
            throw Location.startOf(file).failure("wrong-value", "this must be a list of versions, in square brackets");
        }
        return new VersionList(
                file, list.items().stream().map(ListedVersion::read).toList());
    }

    /** The version that has this name or alias. */
    public Optional<ListedVersion> find(String name) {
        return versions.stream()
                .filter(version -> version.folders().contains(name))
                .findFirst();
    }

    /** Adds a version, unless it is there, and moves these aliases to it. The other entries keep their order. */
    public VersionList with(String name, List<String> aliases) {
        checkIsFree(name, true);
        aliases.forEach(alias -> checkIsFree(alias, false));
        ListedVersion added = find(name).orElse(ListedVersion.named(name, Location.startOf(file)));
        added.checkNames();
        Set<String> allAliases = new LinkedHashSet<>(added.aliases());
        allAliases.addAll(aliases);

        List<ListedVersion> changed = new ArrayList<>();
        versions.forEach(version -> changed.add(version.withoutAliases(aliases)));
        int index = versions.indexOf(added);
        if (index >= 0) {
            changed.set(index, added.withAliases(allAliases));
        } else {
            changed.add(placeFor(name), added.withAliases(allAliases));
        }
        return new VersionList(file, List.copyOf(changed));
    }

    /** Takes out a version with its aliases, or one alias. */
    public VersionList without(String name) {
        return new VersionList(
                file,
                versions.stream()
                        .filter(version -> !version.name().equals(name))
                        .map(version -> version.withoutAliases(List.of(name)))
                        .toList());
    }

    /**
     * The name of the folder that readers should be in: the first preferred name that is listed, or else the newest alias,
     * or else the newest version. Releases go before the rest. The script of the selector chooses in the same way.
     */
    public Optional<String> current(List<String> preferred) {
        List<ListedVersion> releasesFirst = versions.stream()
                .sorted(Comparator.comparing(version -> !VersionOrder.isRelease(version.name())))
                .toList();
        List<String> names = new ArrayList<>(preferred);
        names.removeIf(name -> find(name).isEmpty());
        releasesFirst.forEach(version -> names.addAll(version.aliases()));
        releasesFirst.forEach(version -> names.add(version.name()));
        return names.stream().findFirst();
    }

    public String toJson() {
        List<Value> entries = versions.stream().<Value>map(ListedVersion::json).toList();
        return JsonLayout.format(new Value.Items(entries, Location.startOf(file)));
    }

    private int placeFor(String name) {
        int index = 0;
        while (index < versions.size()
                && VersionOrder.compare(versions.get(index).name(), name) > 0) {
            index++;
        }
        return index;
    }

    private void checkIsFree(String name, boolean isVersion) {
        for (ListedVersion version : versions) {
            Location place = version.json().place();
            for (String taken : version.folders()) {
                if (taken.equalsIgnoreCase(name) && !taken.equals(name)) {
                    throw place.failure(
                            "output",
                            "'" + name + "' and '" + taken + "' are one folder on many disks; choose another name");
                }
            }
            String advice = "; choose another name, or run 'versions remove " + name + "' first";
            if (isVersion && version.aliases().contains(name)) {
                throw place.failure("output", "'" + name + "' is an alias of the version " + version.name() + advice);
            }
            if (!isVersion && version.name().equals(name)) {
                throw place.failure("output", "'" + name + "' is a version, which an alias would replace" + advice);
            }
        }
    }
}
