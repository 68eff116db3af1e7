package org.anymark.site.internal.builtin.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.anymark.site.internal.text.Lazy;

/** The files of a WebJar on the class path, in whichever version that is. */
final class WebJar {
    private final Lazy<String> folder;

    WebJar(String group, String name) {
        folder = new Lazy<>(() -> "/META-INF/resources/webjars/" + name + "/" + version(group, name) + "/");
    }

    byte[] bytes(String path) {
        return resource(folder.get() + path);
    }

    String text(String path) {
        return new String(bytes(path), UTF_8);
    }

    /** @param path absolute, or from this package */
    static byte[] resource(String path) {
        try (InputStream in = WebJar.class.getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException(path + " is not on the class path");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String version(String group, String name) {
        Properties pom = new Properties();
        byte[] bytes = resource("/META-INF/maven/" + group + "/" + name + "/pom.properties");
        try {
            pom.load(new StringReader(new String(bytes, UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pom.getProperty("version", "");
    }
}
