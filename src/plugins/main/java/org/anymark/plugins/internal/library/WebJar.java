package org.anymark.plugins.internal.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/** The files of a WebJar on the class path, in whichever version that is. */
final class WebJar {
    private final String name;
    private final Lazy<String> version;

    WebJar(String group, String name) {
        this.name = name;
        this.version = new Lazy<>(() -> readVersion(group, name));
    }

    String version() {
        return version.get();
    }

    byte[] bytes(String path) {
        return Resources.bytes(WebJar.class, "/META-INF/resources/webjars/" + name + "/" + version() + "/" + path);
    }

    String text(String path) {
        return new String(bytes(path), UTF_8);
    }

    private static String readVersion(String group, String name) {
        Properties pom = new Properties();
        String text = Resources.text(WebJar.class, "/META-INF/maven/" + group + "/" + name + "/pom.properties");
        try {
            pom.load(new StringReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pom.getProperty("version", "");
    }
}
