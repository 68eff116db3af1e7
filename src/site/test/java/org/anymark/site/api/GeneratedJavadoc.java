package org.anymark.site.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.anymark.site.TestSite;

/** A small library's pages, as this JDK's {@code javadoc} writes them. */
final class GeneratedJavadoc {
    private GeneratedJavadoc() {}

    /** Returns the folder of the pages. */
    static Path in(Path folder, boolean hasModule) {
        Map<String, String> sources = new HashMap<>();
        sources.put("com/acme/Appliance.java", """
            package com.acme;
            public abstract class Appliance extends Hidden {
                public static final int VOLTS = 230;
                public void plugIn() {}
                public void plugIn(int socket) {}
                public static class Builder { public void wire() {} }
                public class Cord {}
            }
            class Hidden { public void secret() {} }
            """);
        sources.put("com/acme/Kettle.java", """
            package com.acme;
            import java.util.*;
            public class Kettle<T extends Number> extends Appliance {
                public int litres;
                public Kettle() {}
                public Kettle(int litres) {}
                public int litres() { return 0; }
                public void boil(int litres, int degrees) {}
                public void boil(int litres) {}
                public void brew(String... teas) {}
                public void fill(int[][] cups, Map.Entry<String, List<T>> tea) {}
                public void add(T amount) {}
                public void startAt(Date time) {}
                public void startAt(java.sql.Date day) {}
                public static class Lid { public void open() {} }
                public static class Builder {}
                public enum State { ON }
            }
            """);
        sources.put("com/acme/tea/TeaPot.java", "package com.acme.tea; public interface TeaPot { void pourAll(); }");
        if (hasModule) {
            sources.put(
                    "module-info.java",
                    "module acme.kit { requires java.sql; exports com.acme; exports com.acme.tea; }");
        } else {
            sources.put("Plain.java", "public class Plain { public void run() {} }");
        }

        TestSite files = new TestSite(folder);
        Path pages = folder.resolve("pages");
        List<String> arguments = new ArrayList<>(List.of("-quiet", "-Xdoclint:none", "-d", pages.toString()));
        sources.forEach((path, text) -> {
            files.file(path, text);
            arguments.add(folder.resolve(path).toString());
        });
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log);
        int exit = ToolProvider.findFirst("javadoc").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertThat(exit).as("%s", log).isZero();
        return pages;
    }
}
