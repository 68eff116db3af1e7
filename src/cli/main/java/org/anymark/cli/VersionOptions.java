package org.anymark.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.anymark.site.SiteBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code --as} and {@code --alias}, which decide the addresses of a site that is one version among others. */
final class VersionOptions {
    @Option(
            names = "--as",
            paramLabel = "VERSION",
            description = "The version that the site is published as, beside the others.")
    @Nullable
    String name;

    @Option(
            names = "--alias",
            paramLabel = "NAME",
            description = "A further name that this version is published under, such as latest.")
    List<String> aliases = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    void applyTo(SiteBuilder builder) {
        if (name == null) {
            if (!aliases.isEmpty()) {
                throw mistake("--alias needs a version, as in --as 2.1 --alias latest");
            }
            return;
        }
        try {
            builder.as(name, aliases);
        } catch (IllegalArgumentException wrongName) {
            throw mistake(String.valueOf(wrongName.getMessage()));
        }
    }

    private ParameterException mistake(String message) {
        return new ParameterException(requireNonNull(command).commandLine(), message);
    }
}
