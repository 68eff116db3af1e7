package org.anymark.core.internal.host;

import java.util.Map;

/** Loads the classes that were compiled from a site's plugin sources. */
final class CompiledLoader extends ClassLoader {
    private final Map<String, byte[]> classes;
    private final RunningCode running;

    CompiledLoader(Map<String, byte[]> classes, ClassLoader parent, RunningCode running) {
        super(parent);
        this.classes = classes;
        this.running = running;
    }

    boolean isAbandoned() {
        return running.isAbandoned();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
