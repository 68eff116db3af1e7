package org.anymark.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.anymark.site.SiteBuilder;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options through which a build tool tells what it knows about the software that a site describes. */
final class ProjectOptions {
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description = "Compile examples against these jars and folders. @FILE reads the path from a file.")
    List<String> classpaths = new ArrayList<>();

    @Option(
            names = "--runtime-classpath",
            paramLabel = "PATH",
            description = "Add these to --classpath when examples run.")
    String runtimeClasspath = "";

    @Option(
            names = "--kotlin",
            paramLabel = "PATH",
            description = "Compile Kotlin examples with the compiler in these jars.")
    @Nullable
    String kotlin;

    @Option(names = "--variable", paramLabel = "NAME=VALUE", description = "Fill in {{ NAME }} in the pages.")
    List<String> variables = new ArrayList<>();

    @Option(
            names = "--sources",
            paramLabel = "PATH",
            description = "Write the reference from these folders and jars, unless the settings name some.")
    List<String> sources = new ArrayList<>();

    @Option(
            names = "--api",
            paramLabel = "DIR|JAR",
            description =
                    "Link into this Javadoc or Dokka HTML, unless the settings name some. Give several as NAME=DIR.")
    List<String> apis = new ArrayList<>();

    @Option(names = "--extension", paramLabel = "JAR", description = "Use the plugins or the theme in this jar.")
    List<Path> extensions = new ArrayList<>();

    void applyTo(SiteBuilder builder, Terminal terminal) {
        variables.forEach(variable -> addVariable(variable, builder));
        if (!classpaths.isEmpty()) {
            List<Path> entries = new ArrayList<>();
            classpaths.forEach(typed -> entries.addAll(entriesOf("--classpath", typed, terminal)));
            builder.classpath(entries).runtimeClasspath(entriesOf("--runtime-classpath", runtimeClasspath, terminal));
        }
        if (kotlin != null) {
            List<Path> jars = entriesOf("--kotlin", kotlin, terminal);
            builder.kotlinCompiler(() -> jars);
        }
        List<Path> roots = new ArrayList<>();
        sources.forEach(typed -> roots.addAll(entriesOf("--sources", typed, terminal)));
        if (!roots.isEmpty()) {
            builder.sources(roots);
        }
        apis.forEach(typed -> addApi(typed, builder, terminal));
        extensions.forEach(jar -> builder.extension(terminal.resolve(jar)));
    }

    /** Each of several is published in a folder of its own. */
    private void addApi(String typed, SiteBuilder builder, Terminal terminal) {
        if (apis.size() == 1) {
            builder.api(resolve("--api", typed, terminal), "api/");
            return;
        }
        String[] nameAndPath = typed.split("=", 2);
        if (nameAndPath.length < 2) {
            throw mistake("each of several --api needs a name, as in --api core=core/apidocs");
        }
        builder.api(resolve("--api", nameAndPath[1], terminal), "api/" + nameAndPath[0] + "/");
    }

    private void addVariable(String typed, SiteBuilder builder) {
        int equals = typed.indexOf('=');
        if (equals < 0) {
            throw mistake("--variable needs a name and a value, as in --variable project.version=1.10");
        }
        try {
            builder.variable(typed.substring(0, equals), typed.substring(equals + 1));
        } catch (IllegalArgumentException wrongName) {
            throw mistake(String.valueOf(wrongName.getMessage()));
        }
    }

    private List<Path> entriesOf(String option, String typed, Terminal terminal) {
        String classpath = typed;
        if (typed.startsWith("@")) {
            classpath = read(option, resolve(option, typed.substring(1), terminal));
        }
        List<Path> entries = new ArrayList<>();
        for (String entry : classpath.split(Pattern.quote(File.pathSeparator) + "|\\R", -1)) {
            // Windows has no path with a star in it, so the star is spelt out here.
            if (entry.matches("(.*[/\\\\])?\\*")) {
                entries.addAll(jarsIn(option, resolve(option, entry.substring(0, entry.length() - 1), terminal)));
            } else if (!entry.isBlank()) {
                entries.add(resolve(option, entry, terminal));
            }
        }
        return entries;
    }

    private List<Path> jarsIn(String option, Path folder) {
        try {
            return FileNames.list(folder).stream()
                    .filter(file -> SitePaths.extension(FileNames.name(file)).equals("jar"))
                    .toList();
        } catch (IOException e) {
            throw mistake(option + ": cannot read '" + FileNames.text(folder) + "': " + FileNames.reason(e));
        }
    }

    private String read(String option, Path file) {
        try {
            return TextFiles.read(file, warning -> {});
        } catch (SiteException e) {
            throw mistake(option + " @" + FileNames.text(file) + ": "
                    + e.diagnostics().get(0).message());
        }
    }

    private Path resolve(String option, String typed, Terminal terminal) {
        return FileNames.tryResolve(terminal.folder(), typed)
                .orElseThrow(() -> mistake(option + ": '" + typed + "' is not a valid path"));
    }

    private ParameterException mistake(String message) {
        return new ParameterException(requireNonNull(spec).commandLine(), message);
    }
}
