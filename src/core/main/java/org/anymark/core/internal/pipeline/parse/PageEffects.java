package org.anymark.core.internal.pipeline.parse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.AddedFile;
import org.anymark.core.internal.host.PluginEffects;
import org.anymark.site.internal.shared.FileStamp;

/** What the parsing of one page leaves behind besides its content. It is filled by one thread, and then only read. */
public final class PageEffects {
    /** Most pages leave nothing, and share this. */
    private static final PageEffects NONE = new PageEffects();

    private final Problems problems = new Problems();
    private final Map<Path, FileStamp> inputs = new HashMap<>();
    private final List<AddedFile> files = new ArrayList<>();
    private final Map<String, String> attachments = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();

    private Optional<String> address = Optional.empty();

    /** The address that a plugin has given the page. */
    public Optional<String> address() {
        return address;
    }

    void setAddress(String path) {
        address = Optional.of(path);
    }

    public Problems problems() {
        return problems;
    }

    /** The other files that the page was made from, or would have been if they existed. */
    public Map<Path, FileStamp> inputs() {
        return inputs;
    }

    public List<AddedFile> files() {
        return files;
    }

    public Map<String, String> attachments() {
        return attachments;
    }

    /** What the page's macros have made of its labels in the setting {@code nav}, by the text that was typed. */
    public Map<String, String> labels() {
        return labels;
    }

    public boolean isEmpty() {
        return problems.isEmpty()
                && inputs.isEmpty()
                && files.isEmpty()
                && attachments.isEmpty()
                && labels.isEmpty()
                && address.isEmpty();
    }

    /** A file may go into many builds, but its plugin was promised to be asked for the content only once. */
    PluginEffects forPlugins() {
        return new PluginEffects(problems, file -> files.add(file.remembering()), inputs);
    }

    PageEffects finished() {
        return isEmpty() ? NONE : this;
    }
}
