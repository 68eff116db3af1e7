package org.anymark.site;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.publish.output.Output;
import org.anymark.plugins.internal.addresses.EarlierOutput;
import org.anymark.plugins.internal.addresses.PublishedSite;

/** An output that writes nothing, and notes what the HTML files hold. */
record PageRecorder(PublishedSite pages) implements Output, OutputCheck {
    @Override
    public Output start(Settings settings) {
        return this;
    }

    @Override
    public List<String> finish(Settings settings, Problems problems) {
        return List.of();
    }

    @Override
    public void write(String path, Supplier<byte[]> content) {
        byte[] bytes = content.get();
        if (PublishedSite.isHtml(path)) {
            pages.add(path, bytes);
        }
    }

    @Override
    public void copy(String path, Path source) {
        Output.NOWHERE.copy(path, source);
        if (PublishedSite.isHtml(path)) {
            pages.add(path, EarlierOutput.bytesOf(source));
        }
    }
}
