package org.anymark.core.internal.pipeline.publish.output;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Divides one output between the site's languages. A file that they share is written once, by the first that has it. */
public final class LanguageOutputs {
    private final Output output;
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    public LanguageOutputs(Output output) {
        this.output = output;
    }

    /**
     * The output of one language.
     *
     * @param folder with a slash at its end, or empty for the original
     * @param isShared says which paths stay outside that folder
     */
    public Output in(String folder, Predicate<String> isShared) {
        return new Output() {
            @Override
            public void write(String path, Supplier<byte[]> content) {
                claim(path).ifPresent(target -> output.write(target, content));
            }

            @Override
            public void copy(String path, Path source) {
                claim(path).ifPresent(target -> output.copy(target, source));
            }

            private Optional<String> claim(String path) {
                return Optional.of(isShared.test(path) ? path : folder + path).filter(written::add);
            }
        };
    }
}
