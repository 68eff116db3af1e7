package org.anymark.iconpacker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files of a WebJar on the class path, by their paths under its versioned folder. */
final class IconJar implements AutoCloseable {
    private final ZipFile jar;
    private final SortedMap<String, ZipEntry> entries = new TreeMap<>();

    IconJar(String group, String name) throws IOException {
        String marker = "/META-INF/maven/" + group + "/" + name + "/pom.properties";
        URL url = requireNonNull(IconJar.class.getResource(marker), name + " is not on the class path");
        JarURLConnection connection = (JarURLConnection) url.openConnection();
        connection.setUseCaches(false);
        jar = connection.getJarFile();

        String versions = "META-INF/resources/webjars/" + name + "/";
        for (ZipEntry entry : Collections.list(jar.entries())) {
            String path = entry.getName();
            if (path.startsWith(versions) && !entry.isDirectory()) {
                entries.put(path.substring(path.indexOf('/', versions.length()) + 1), entry);
            }
        }
    }

    /** The names of the SVG files in a folder, without the extension. */
    List<String> iconsIn(String folder) {
        return entries.keySet().stream()
                .filter(path -> path.startsWith(folder) && path.endsWith(".svg"))
                .map(path -> path.substring(folder.length(), path.length() - ".svg".length()))
                .toList();
    }

    byte[] bytes(String path) throws IOException {
        try (InputStream in = jar.getInputStream(requireNonNull(entries.get(path), path))) {
            return in.readAllBytes();
        }
    }

    String text(String path) throws IOException {
        return new String(bytes(path), UTF_8);
    }

    @Override
    public void close() throws IOException {
        jar.close();
    }
}
