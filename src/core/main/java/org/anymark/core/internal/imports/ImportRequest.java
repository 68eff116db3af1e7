package org.anymark.core.internal.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.anymark.site.model.Location;

/**
 * A folder to import, and what the builder lends to the importers.
 *
 * @param safe whether the project is distrusted, so that nothing outside it is read and none of its jars is loaded
 * @param environment gives a variable's value; a safe import never asks
 * @param pathMatcher compiles path patterns that come from a place
 * @param searches receives what the importer looks for in files
 */
public record ImportRequest(
        Path folder,
        boolean safe,
        Function<String, Optional<String>> environment,
        BiFunction<List<String>, Location, Predicate<String>> pathMatcher,
        Searches searches) {}
