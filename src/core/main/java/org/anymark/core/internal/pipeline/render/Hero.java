package org.anymark.core.internal.pipeline.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.NavSetting;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;

/** The opening of a landing page, from the front matter's {@code hero}. */
record Hero(String title, String text, Optional<Setting> image, List<Action> actions) {
    /** A link that is shown as a button. */
    record Action(String title, Setting target) {}

    private static final String NOT_SHOWN = "'hero' is not shown, because ";
    private static final List<String> KEYS = List.of("title", "text", "image", "actions");

    /**
     * Empty if the value was written for something else, as pages from other tools often have it. That is no fault of
     * the page, so only a misspelt key gets a warning, and anything else a note.
     */
    static Optional<Hero> read(Value value, Problems problems) {
        if (!(value instanceof Table table)) {
            return Optional.empty();
        }
        for (Map.Entry<String, Value.Entry> entry : table.entries().entrySet()) {
            if (!KEYS.contains(entry.getKey())) {
                reportOtherKey(entry.getKey(), entry.getValue().keyPlace(), problems);
                return Optional.empty();
            }
        }
        try {
            return Optional.of(new Hero(
                    table.text("title", "").strip(),
                    table.text("text", "").strip(),
                    Setting.optional(table, "image")
                            .filter(image -> !image.text().isBlank()),
                    table.get("actions").map(Hero::actions).orElse(List.of())));
        } catch (SiteException otherShape) {
            Diagnostic reason = otherShape.diagnostics().get(0);
            Location place = new Location(reason.file(), reason.line(), reason.column());
            problems.add(place.warning("ignored-key", NOT_SHOWN + reason.message()));
            return Optional.empty();
        }
    }

    private static void reportOtherKey(String key, Location place, Problems problems) {
        Optional<String> meant = new Nearest(KEYS).to(key).filter(near -> Math.abs(near.length() - key.length()) <= 1);
        if (meant.isPresent()) {
            problems.add(place.warning(
                    "unknown-key", NOT_SHOWN + "it has the key '" + key + "'" + Nearest.didYouMean(meant.get())));
        } else {
            String reason = "'" + key + "' is none of its keys: " + String.join(", ", KEYS);
            problems.add(place.warning("ignored-key", NOT_SHOWN + reason));
        }
    }

    private static List<Action> actions(Value list) {
        List<Action> actions = new ArrayList<>();
        for (NavSetting entry : NavSetting.listOf(list)) {
            if (entry.title().isEmpty() || entry.target().isEmpty()) {
                throw list.place().failure("wrong-value", "each of 'actions' must be 'Label: address'");
            }
            actions.add(new Action(entry.title().get(), entry.target().get()));
        }
        return actions;
    }
}
