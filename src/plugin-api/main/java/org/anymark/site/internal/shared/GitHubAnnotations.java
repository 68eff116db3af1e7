package org.anymark.site.internal.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.support.FileNames;

/**
 * Writes workflow commands, which GitHub Actions shows beside the lines of a pull request.
 *
 * @param workspace the repository's root, from which GitHub reads a path, whichever folder the step runs in
 * @param otherwise gives the path of a file outside it
 */
public record GitHubAnnotations(Path workspace, Function<Path, String> otherwise) {
    public List<String> linesFor(List<Diagnostic> remarks, List<Diagnostic> diagnostics) {
        List<String> lines = new ArrayList<>();
        remarks.forEach(remark -> lines.add(line("notice", remark)));
        diagnostics.forEach(
                diagnostic -> lines.add(line(diagnostic.severity().name().toLowerCase(Locale.ROOT), diagnostic)));
        return lines;
    }

    private String line(String level, Diagnostic diagnostic) {
        String place = "file=" + property(pathOf(diagnostic.file())) + ",line=" + diagnostic.line() + ",col="
                + diagnostic.column();
        return "::" + level + " " + place + ",title=" + property(diagnostic.code()) + "::" + data(diagnostic.message());
    }

    private String pathOf(Path file) {
        Path root = FileNames.real(workspace);
        // Only the folder's links are followed, since a page that is a link is annotated under its own name.
        Path folder = file.getParent();
        Path real = folder == null ? file : FileNames.real(folder).resolve(file.getFileName());
        return real.startsWith(root) && !real.equals(root) ? FileNames.relative(root, real) : otherwise.apply(file);
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
