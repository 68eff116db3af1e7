package org.anymark.jvm.internal.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anymark.epa.Event;
import org.anymark.epa.EventDispatcher;

/**
 * How the plugins of this module tell each other what they know of the project's code. One of them raises it, and each
 * that has started fills in its part. So none needs to know which of the others a site has turned on.
 */
public final class ProjectCode implements Event {
    private List<Path> classPath = List.of();
    private List<Path> sources = List.of();
    private List<ApiDeclarations> apis = List.of();
    private List<String> apiFolders = List.of();
    private Optional<ApiIndex> index = Optional.empty();

    private ProjectCode() {}

    public static ProjectCode askFor(EventDispatcher events) {
        ProjectCode code = new ProjectCode();
        events.notify(code);
        return code;
    }

    /** The folders and jars of the setting {@code examples}. */
    public List<Path> classPath() {
        return classPath;
    }

    public void setClassPath(List<Path> entries) {
        classPath = entries;
    }

    /** The folders of Java that a build tool has named. */
    public List<Path> sources() {
        return sources;
    }

    void setSources(List<Path> folders) {
        sources = folders;
    }

    /** What the entries of the setting {@code api} document. */
    public List<ApiDeclarations> apis() {
        return apis;
    }

    void setApis(List<ApiDeclarations> declarations) {
        apis = declarations;
    }

    /** Where those entries are published. */
    public List<String> apiFolders() {
        return apiFolders;
    }

    void setApiFolders(List<String> folders) {
        apiFolders = folders;
    }

    /** All names that the site can link to, if it has an API. */
    public Optional<ApiIndex> index() {
        return index;
    }

    public void setIndex(ApiIndex names) {
        index = Optional.of(names);
    }
}
