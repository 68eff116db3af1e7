package org.anymark.core.internal.pipeline.parse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.TextFiles;

/** Reads a page's file, and tells its front matter from its markup. */
final class PageReader {
    /** @param values the front matter as it was written, without what a lenient site cannot use */
    record Read(PageText text, Table values) {}

    private final Settings settings;
    private final Dialects dialects;

    PageReader(Settings settings, Dialects dialects) {
        this.settings = settings;
        this.dialects = dialects;
    }

    Read read(SourceFile source, Problems problems) {
        String whole = source.text().orElseGet(() -> TextFiles.read(source.location(), problems));
        PageText text = PageText.split(whole, source.location());
        if (MetaLines.open(text)
                && dialects.engineFor(Optional.empty()).patternNames().contains("metaLines")) {
            text = MetaLines.split(text);
        }
        return new Read(
                text, settings.checks().lenient() ? usableFrontMatter(text, problems) : text.frontMatter(false));
    }

    /** Front matter that was written for another tool may be broken, or use our keys for something else. */
    private Table usableFrontMatter(PageText text, Problems problems) {
        Table table;
        try {
            table = text.frontMatter(true);
        } catch (SiteException e) {
            warnOf(e, "the front matter is ignored", problems);
            return Table.empty(Location.startOf(text.file()));
        }
        Map<String, Value.Entry> usable = new LinkedHashMap<>(table.entries());
        table.entries().forEach((key, entry) -> {
            try {
                FrontMatter.of(new Table(Map.of(key, entry), table.place()), false, settings);
            } catch (SiteException e) {
                warnOf(e, "this key is ignored", problems);
                usable.remove(key);
            }
        });
        return new Table(usable, table.place());
    }

    private static void warnOf(SiteException failure, String outcome, Problems problems) {
        for (Diagnostic mistake : failure.diagnostics()) {
            Location place = new Location(mistake.file(), mistake.line(), mistake.column());
            problems.add(place.warning(mistake.code(), mistake.message() + "; " + outcome));
        }
    }
}
