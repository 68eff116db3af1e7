package org.anymark.jvm.internal.examples;

import java.util.List;

/** The code of an example and of those that continue it, which is compiled as one. */
record Program(List<String> parts) {
    static Program of(List<Example> examples) {
        return new Program(examples.stream().map(Example::code).toList());
    }
}
