package org.anymark.core.internal.pipeline;

import java.util.function.Function;
import java.util.function.Predicate;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.publish.output.Output;

/**
 * What the caller gives one run of a {@link Pipeline}.
 *
 * @param outputs gives the output, once it is told how to know a file that all languages share
 * @param isCheck whether the site is only being checked
 */
record RunOptions(Function<Predicate<String>, Output> outputs, Problems problems, boolean isCheck) {}
