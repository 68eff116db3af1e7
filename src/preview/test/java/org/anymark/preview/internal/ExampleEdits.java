package org.anymark.preview.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.anymark.site.TestSite;

/** Changes the class that examples are compiled against, in a folder and in a jar, and a file that they include. */
record ExampleEdits(TestSite site, Dice dice) implements PluginEdits {
    @Override
    public void writeFiles() {
        compileKettle();
        site.file("parts/Demo.java", anyStatement());
    }

    @Override
    public String edit() throws IOException {
        return switch (dice.below(4)) {
            case 0 -> {
                site.file("parts/Demo.java", anyStatement());
                yield "the included example changes";
            }
            case 1 -> {
                String gone = dice.pick("classes", "classes/acme", "lib", "lib/kettle.jar");
                RandomEdits.deleteTree(site.folder().resolve(gone));
                yield gone + " is deleted";
            }
            default -> {
                compileKettle();
                yield "the class is compiled";
            }
        };
    }

    @Override
    public String markup() {
        String code = dice.pick(anyStatement(), anyStatement(), "{{#include /parts/Demo.java}}");
        String marks = dice.pick("compile", "compile", "run") + dice.pick("", "", " continue", " hidden");
        return "```java " + marks + "\n" + code + "\n```" + dice.pick("", "", "\n```output\nhot\n```");
    }

    @Override
    public String setting() {
        return "examples: {classpath: [%s], imports: [%s]}"
                .formatted(dice.pick("classes", "'lib/*'", "lib/kettle.jar"), dice.pick("acme.Kettle", ""));
    }

    private void compileKettle() {
        site.file("Kettle.java", "package acme; public class Kettle { public void " + anyMethod() + " {} }");
        Path classes = site.folder().resolve("classes");
        String source = site.folder().resolve("Kettle.java").toString();
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        assertThat(javac.run(
                        System.out,
                        System.err,
                        "-proc:none",
                        "-cp",
                        classes.toString(),
                        "-d",
                        classes.toString(),
                        source))
                .isZero();
        site.jar("lib/kettle.jar", classes);
    }

    private String anyStatement() {
        return "new " + dice.pick("acme.Kettle", "acme.Kettle", "Kettle") + "()." + anyMethod() + ";";
    }

    private String anyMethod() {
        return dice.pick("boil()", "pour()");
    }
}
