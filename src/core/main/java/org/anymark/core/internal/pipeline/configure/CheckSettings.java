package org.anymark.core.internal.pipeline.configure;

import java.util.HashMap;
import java.util.Map;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.problem.Codes;
import org.anymark.core.internal.base.problem.Level;
import org.anymark.core.internal.base.problem.Levels;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.engine.text.Nearest;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;

/**
 * What is checked, and what fails a build.
 *
 * @param strict whether a warning fails a build
 * @param lenient whether a missing include, style sheet or navigation target is only a warning
 * @param unchecked link targets that something else puts in the output
 * @param checksHtml whether the links in HTML files that are copied as they are get checked
 */
public record CheckSettings(
        boolean strict, boolean lenient, PathPatterns unchecked, boolean checksHtml, Levels levels) {

    static CheckSettings read(Table settings, Problems problems) {
        return new CheckSettings(
                settings.flag("strict", false),
                settings.flag("lenient", false),
                PathPatterns.of(Setting.list(settings, "unchecked")),
                settings.flag("checkHtml", true),
                levels(settings.table("diagnostics"), problems));
    }

    /**
     * Reports something that the site names and that is not there. The build can go on without it, so this is an error
     * only while the settings say nothing else.
     */
    public Diagnostic missing(Location place, String code, String message) {
        if (lenient || levels.names(code)) {
            return place.warning(code, message);
        }
        return place.error(code, message);
    }

    private static Levels levels(Table diagnostics, Problems problems) {
        Map<String, Level> levels = new HashMap<>();
        diagnostics.entries().forEach((code, entry) -> {
            Level level = level(code, entry.value());
            if (level != Level.ERROR && Codes.isAlwaysError(code)) {
                throw entry.keyPlace()
                        .failure("wrong-value", "'" + code + "' protects files or refuses input, so it stays an error");
            }
            // Plugins and patterns have codes of their own, so only a slip in one of ours can be told.
            Codes.misspeltAs(code).ifPresent(meant -> {
                String message = "no diagnostic has the code '" + code + "'" + Nearest.didYouMean(meant);
                problems.add(entry.keyPlace().warning("unknown-key", message));
            });
            levels.put(code, level);
        });
        return new Levels(levels);
    }

    private static Level level(String code, Value value) {
        for (Level level : Level.values()) {
            if (value instanceof Scalar scalar && level.name().equalsIgnoreCase(scalar.value())) {
                return level;
            }
        }
        throw value.wrong(code, "error, warning, tolerated, note or off");
    }
}
