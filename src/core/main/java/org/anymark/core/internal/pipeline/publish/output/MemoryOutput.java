package org.anymark.core.internal.pipeline.publish.output;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.anymark.site.support.Lazy;

/** A build's files in memory. Assets stay on disk, and added files are made when they are first asked for. */
public final class MemoryOutput implements Output {
    private final Map<String, Supplier<byte[]>> made = new ConcurrentHashMap<>();
    private final Map<String, Path> copied = new ConcurrentHashMap<>();

    @Override
    public void write(String path, Supplier<byte[]> content) {
        made.putIfAbsent(path, new Lazy<>(content));
    }

    @Override
    public void copy(String path, Path source) {
        copied.putIfAbsent(path, source);
    }

    public Optional<byte[]> bytes(String path) {
        return Optional.ofNullable(made.get(path)).map(Supplier::get);
    }

    public Optional<Path> source(String path) {
        return Optional.ofNullable(copied.get(path));
    }

    public boolean hasBytes(String path) {
        return made.containsKey(path);
    }
}
