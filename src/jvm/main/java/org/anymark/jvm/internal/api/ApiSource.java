package org.anymark.jvm.internal.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.anymark.engine.text.Nearest;
import org.anymark.site.event.SiteEvent;
import org.anymark.site.internal.shared.FileStamp;
import org.anymark.site.internal.shared.HtmlAnchors;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;

/** One folder or jar of generated pages, read. The preview keeps it until the generator has run again. */
final class ApiSource {
    /**
     * What every run of a generator writes anew, the last files among them. To watch these alone keeps an edit of a page
     * from costing a look at thousands of files.
     */
    private static final List<String> SIGNS_OF_A_RUN = List.of(
            Javadoc.TYPES,
            Javadoc.MEMBERS,
            Javadoc.PACKAGES,
            Dokka.INDEX,
            "index.html",
            "legal",
            "script-dir",
            "script-files",
            "styles");

    /** Equal for as long as the files are as they were. */
    record State(ApiSetting setting, boolean isSafe, List<FileStamp> stamps) {}

    private final ApiSetting setting;
    private final ApiFiles files;
    private final ApiDeclarations declarations;

    /** One for each file. They are made once, since the preview adds all files again after every edit. */
    private final List<Consumer<SiteEvent>> copies = new ArrayList<>();

    ApiSource(State state) {
        setting = state.setting();
        if (!Files.exists(setting.from())) {
            throw setting.location()
                    .failure(
                            "missing-folder",
                            "there is no '" + setting.typed()
                                    + "'; generate the API's pages first, for example with 'mvn javadoc:javadoc' or 'gradle javadoc'");
        }
        files = new ApiFiles(setting, !state.isSafe());
        if (files.has(Dokka.INDEX)) {
            declarations = new Dokka(files, setting).read();
        } else if (files.has(Javadoc.TYPES)) {
            declarations = new Javadoc(files, setting).read();
        } else {
            throw setting.location()
                    .failure(
                            "wrong-value",
                            "'" + setting.typed() + "' has neither Javadoc's " + Javadoc.TYPES + " nor Dokka's "
                                    + Dokka.INDEX + whereIndexIs());
        }
        if (setting.isCopied()) {
            files.paths().forEach(path -> copies.add(copyOf(path)));
        }
    }

    /** Has the preview watch the source, and says how it stands now. */
    static State watch(ApiSetting setting, SiteEvent event) {
        List<Path> watched = List.of(setting.from());
        if (Files.isDirectory(setting.from())) {
            watched = SIGNS_OF_A_RUN.stream().map(setting.from()::resolve).toList();
        }
        List<FileStamp> stamps = new ArrayList<>();
        stamps.add(FileStamp.of(setting.from()));
        for (Path file : watched) {
            event.dependOn(file);
            stamps.add(FileStamp.of(file));
        }
        return new State(setting, event.site().isSafe(), List.copyOf(stamps));
    }

    ApiDeclarations declarations() {
        return declarations;
    }

    /** Adds the files to the output, unless they are published in another way. */
    void publish(SiteEvent event) {
        if (!copies.isEmpty()) {
            files.whileOpen(() -> copies.forEach(copy -> copy.accept(event)));
        }
    }

    private Consumer<SiteEvent> copyOf(String path) {
        String output = setting.at() + path;
        Supplier<byte[]> content = () -> files.bytes(path);
        if (!path.endsWith(".html")) {
            return event -> event.addFile(output, content);
        }
        Supplier<Set<String>> anchors = new Lazy<>(() -> HtmlAnchors.in(files.text(path)));
        return event -> event.addFile(output, content, anchors);
    }

    /** People often name the folder above the right one. */
    private String whereIndexIs() {
        for (String path : files.paths()) {
            for (String index : List.of("/" + Javadoc.TYPES, "/" + Dokka.INDEX)) {
                if (path.endsWith(index) && Files.isDirectory(setting.from())) {
                    String folder = path.substring(0, path.length() - index.length());
                    return Nearest.didYouMean(SitePaths.join(setting.typed().replaceFirst("/+$", ""), folder));
                }
            }
        }
        if (files.has("package-list")) {
            return "; it is from Javadoc 8 or older, which wrote no such index";
        }
        return "; the generator has not finished, or ran with -noindex";
    }
}
