package org.anymark.core.internal.base.versions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Items;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.model.Location;

/**
 * An entry of {@code versions.json}.
 *
 * @param json the whole entry, so that the keys of other tools are written back as they were
 */
public record ListedVersion(String name, String title, List<String> aliases, Table json) {
    static ListedVersion read(Value value) {
        if (!(value instanceof Table json) || json.text("version", "").isEmpty()) {
            throw value.place().failure("wrong-value", "each entry must name a version, as in {\"version\": \"2.1\"}");
        }
        String name = json.text("version", "");
        List<String> aliases = json.list("aliases").stream()
                .map(alias -> alias.asText("aliases"))
                .toList();
        return new ListedVersion(name, json.text("title", name), aliases, json);
    }

    static ListedVersion named(String name, Location place) {
        Value text = new Scalar(name, false, place);
        return read(Table.empty(place).with("version", text).with("title", text));
    }

    /** The folders of this version: its own, and then its aliases. */
    public List<String> folders() {
        return Stream.concat(Stream.of(name), aliases.stream()).toList();
    }

    ListedVersion withAliases(Collection<String> names) {
        List<Value> items = new ArrayList<>();
        names.forEach(alias -> items.add(new Scalar(alias, false, json.place())));
        return read(json.with("aliases", new Items(items, json.place())));
    }

    ListedVersion withoutAliases(Collection<String> names) {
        if (Collections.disjoint(aliases, names)) {
            return this;
        }
        return withAliases(
                aliases.stream().filter(alias -> !names.contains(alias)).toList());
    }

    /** Fails unless the folders can be replaced without reaching anything else, which a list from elsewhere may not allow. */
    public void checkNames() {
        for (String folder : folders()) {
            Optional<String> fault = VersionName.fault(folder);
            if (fault.isPresent()) {
                throw json.place().failure("wrong-value", fault.get());
            }
        }
    }
}
