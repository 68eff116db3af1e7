package org.anymark.core.internal.host;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.site.internal.shared.FileStamp;

/**
 * Takes what plugins do in an event besides changing its subject. Each page that is parsed has its own, so that the
 * preview can keep them with the page.
 *
 * @param inputs the files that were declared, as they were at that moment
 */
public record PluginEffects(Problems problems, Consumer<AddedFile> files, Map<Path, FileStamp> inputs) {}
