package org.anymark.core.internal.pipeline.parse;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Scalar;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.core.internal.host.Extensions;
import org.anymark.core.internal.host.PluginHost;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.discover.SourceFile;
import org.anymark.engine.AnyMark;
import org.anymark.engine.LineStarts;
import org.anymark.engine.Position;
import org.anymark.site.event.BeforeParsePage;
import org.anymark.site.event.JinjaRules;
import org.anymark.site.event.SourcedText;
import org.anymark.site.internal.shared.DataMap;
import org.anymark.site.internal.shared.MarkupScanner;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("deprecation") // The builder still uses what plugins should not.
final class BeforeParseEvent extends HostedParseEvent implements BeforeParsePage {
    private final Supplier<PageTemplate> template;
    private final PageFiles files;

    /** The text as it was before the edits that have no map of their own. */
    private MappedText original;

    private Optional<SiteException> failure = Optional.empty();
    private String text;
    private @Nullable SourceMap map;
    private @Nullable LineStarts lines;
    private Table table;

    BeforeParseEvent(
            PluginHost host,
            SourceFile source,
            PageEffects effects,
            MappedText original,
            Table table,
            Extensions extensions,
            PageFiles files) {
        super(host, source, effects);
        this.template = () -> new PageTemplate(source, effects, host, extensions, files);
        this.files = files;
        this.original = original;
        this.text = original.text();
        this.table = table;
    }

    @Override
    public AnyMark engine() {
        return files.engine();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public void setText(String text) {
        this.text = TextFiles.withNewlines(text);
        map = null;
        lines = null;
    }

    @Override
    public SourcedText markup() {
        return map().applyTo(text);
    }

    @Override
    public void setMarkup(SourcedText markup) {
        original = MappedText.of(markup);
        setText(markup.text());
    }

    @Override
    public Optional<SourcedText> readInclude(Path file, Location askedAt) {
        return files.readForPlugin(file, askedAt);
    }

    @Override
    public void warn(int offset, String message) {
        report(locate(offset).warning(receiver().name(), message));
    }

    @Override
    public Location locate(int offset) {
        if (lines == null) {
            lines = new LineStarts(text);
        }
        Position position = lines.positionOf(offset);
        return map().placeOf(position.line(), position.column());
    }

    @Override
    public void runAsTemplate(Map<String, Object> variables) {
        if (!MarkupScanner.hasCode(text)) {
            return;
        }
        try {
            original = template.get().run(new MappedText(text, map()), variables);
            setText(original.text());
        } catch (SiteException e) {
            failure = Optional.of(e);
        }
    }

    @Override
    public void runAsTemplate(String key, Map<String, Object> variables) {
        Optional<Setting> typed = textWithBraces(key);
        if (typed.isEmpty() || !MarkupScanner.hasCode(typed.get().text())) {
            return;
        }
        Location place = typed.get().place();
        try {
            setFrontMatter(
                    key,
                    template.get()
                            .run(MappedText.startingAt(place, typed.get().text()), variables)
                            .text());
        } catch (SiteException e) {
            report(place.warning(
                    "macro", "this stays text: " + e.diagnostics().getFirst().message()));
        }
    }

    private Optional<Setting> textWithBraces(String key) {
        if (table.get(key).orElse(null) instanceof Scalar scalar
                && scalar.value().contains("{")) {
            return Optional.of(new Setting(scalar.value(), scalar.place()));
        }
        return Optional.empty();
    }

    @Override
    public void runAsJinja(Map<String, Object> given, JinjaRules rules) {
        Map<String, Object> variables = copyForTemplate(given);
        Function<Setting, String> filled = value -> template.get().runValueAsJinja(value, variables, rules);
        try {
            textWithBraces("title").ifPresent(title -> setFrontMatter("title", filled.apply(title)));
            for (Setting label :
                    host().settings().navigation().labelsOf(page().path()).reversed()) {
                String title = label.text();
                if (title.contains("{")) {
                    title = filled.apply(label);
                    effects().labels().put(label.text(), title);
                }
                // In MkDocs, a page's first label in the navigation is its title.
                if (variables.get("page") instanceof Map<?, ?> fields && !(fields instanceof DataMap)) {
                    Map<Object, Object> withTitle = new HashMap<>(fields);
                    withTitle.put("title", title);
                    variables.put("page", withTitle);
                }
            }
            if (text.contains("{")) {
                original = template.get().runAsJinja(new MappedText(text, map()), variables, rules);
                setText(original.text());
            }
        } catch (SiteException e) {
            failure = Optional.of(e);
        }
    }

    /** The mistake in the page's template, if it has one. */
    Optional<SiteException> failure() {
        return failure;
    }

    SourceMap map() {
        if (map == null) {
            map = text.equals(original.text()) ? original.map() : original.map().afterEdit(original.text(), text);
        }
        return map;
    }

    @Override
    public void setAddress(String path) {
        if (!path.isEmpty() && !SitePaths.isPlain(path.replaceFirst("/$", ""))) {
            throw new IllegalArgumentException("'" + path + "' is not a plain path inside the site");
        }
        effects().setAddress(SitePaths.composed(path));
    }

    @Override
    public Map<String, Object> frontMatter() {
        return table.toMap();
    }

    @Override
    public void setFrontMatter(String key, String value) {
        table = table.with(key, new Scalar(requireNonNull(value, "value"), false, Location.startOf(page().location())));
    }

    @Override
    public void editFrontMatter(String key, UnaryOperator<String> edit) {
        table.get(key).ifPresent(value -> table = table.with(key, edited(value, edit)));
    }

    private static Value edited(Value value, UnaryOperator<String> edit) {
        return switch (value) {
            case Scalar scalar -> {
                String text = edit.apply(scalar.value());
                yield text.equals(scalar.value()) ? scalar : new Scalar(text, false, scalar.place());
            }
            case Value.Items list ->
                new Value.Items(
                        list.items().stream().map(item -> edited(item, edit)).toList(), list.place());
            case Table keys -> {
                Map<String, Value.Entry> entries = new LinkedHashMap<>();
                keys.entries()
                        .forEach((name, entry) -> entries.put(
                                edit.apply(name),
                                new Value.Entry(entry.keyPlace(), edited(entry.value(), edit), entry.hasBareKey())));
                yield new Table(entries, keys.place());
            }
        };
    }

    Table table() {
        return table;
    }
}
