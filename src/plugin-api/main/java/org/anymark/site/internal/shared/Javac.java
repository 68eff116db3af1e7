package org.anymark.site.internal.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.anymark.site.model.Location;
import org.anymark.site.support.Urls;

/** One run of the JDK's compiler, in memory. It writes no file, and runs nothing that is on the class path. */
public final class Javac implements AutoCloseable {
    /** The compiler lists every overload that does not fit, which for {@code println} would fill a screen. */
    private static final int MOST_LINES = 5;

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8);
    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    public Javac(Collection<Path> classPath) throws IOException {
        files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
        // Unless these two are set, the compiler takes sources, and plugins that start by themselves, from the class
        // path.
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
    }

    /** The task, which the caller takes as far as it needs: parsing, analysing or generating classes. */
    public JavacTask task(Collection<? extends JavaFileObject> sources, List<String> options) {
        List<String> all = new ArrayList<>(List.of("-proc:none", "-nowarn", "-Xlint:none"));
        all.addAll(options);
        return (JavacTask) compiler.getTask(Writer.nullWriter(), new ClassCollector(), diagnostics, all, null, sources);
    }

    public Iterable<? extends JavaFileObject> read(List<Path> sourceFiles) {
        return files.getJavaFileObjectsFromPaths(sourceFiles);
    }

    /** The errors so far. One without a source is about the class path. */
    public List<Diagnostic<? extends JavaFileObject>> errors() {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .toList();
    }

    /** All else that the compiler has said, which is only what the task's options ask for. */
    public List<Diagnostic<? extends JavaFileObject>> warnings() {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() != Diagnostic.Kind.ERROR)
                .toList();
    }

    /** The class files that were generated, by binary name. */
    public Map<String, byte[]> classes() {
        Map<String, byte[]> bytes = new HashMap<>();
        classes.forEach((name, content) -> bytes.put(name, content.toByteArray()));
        return bytes;
    }

    /** Puts a message of the compiler on one line. */
    public static String onOneLine(String message) {
        List<String> lines = message.lines()
                .map(line -> line.strip().replaceAll("\\s++", " "))
                .filter(line -> !line.isEmpty())
                .toList();
        StringBuilder joined = new StringBuilder();
        for (String line : lines.subList(0, Math.min(MOST_LINES, lines.size()))) {
            if (!joined.isEmpty()) {
                boolean goesOn = line.startsWith("(") || ":;,".indexOf(joined.charAt(joined.length() - 1)) >= 0;
                joined.append(goesOn ? " " : "; ");
            }
            joined.append(line);
        }
        if (lines.size() > MOST_LINES) {
            joined.append("; ...");
        }
        return joined.toString();
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    private final class ClassCollector extends ForwardingJavaFileManager<JavaFileManager> {
        ClassCollector() {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///" + Urls.encodePath(className)), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(className, _ -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
