package org.anymark.core.internal.host;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.anymark.site.internal.shared.JavaRuntime;
import org.anymark.site.internal.shared.Javac;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;

/** Compiles the sources of a site's plugins, against the product and the site's jars. */
final class SourceCompiler {
    private SourceCompiler() {}

    /** Returns class files by binary name. */
    static Map<String, byte[]> compile(Map<Path, String> texts, List<Path> jars) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>();
        texts.forEach((file, text) -> sources.add(SimpleJavaFileObject.forSource(file.toUri(), text)));
        List<Path> classPath = new ArrayList<>(JavaRuntime.builderClassPath());
        classPath.addAll(jars);
        try (Javac javac = new Javac(classPath)) {
            if (javac.task(sources, List.of("-g", "-XDstringConcat=inline")).call()) {
                return javac.classes();
            }
            List<Path> files = List.copyOf(texts.keySet());
            List<Diagnostic> errors = new ArrayList<>();
            for (var error : javac.errors()) {
                Location place = Location.startOf(files.getFirst());
                int source = sources.indexOf(error.getSource());
                if (source >= 0) {
                    // The compiler's own columns count a tab as up to eight.
                    Path file = files.get(source);
                    int offset = (int) error.getPosition();
                    int lineStart = requireNonNull(texts.get(file)).lastIndexOf('\n', offset - 1);
                    place = new Location(file, (int) error.getLineNumber(), offset - lineStart);
                }
                errors.add(place.error("compile", Javac.onOneLine(error.getMessage(Locale.ROOT))));
            }
            throw new SiteException(errors, null);
        }
    }
}
