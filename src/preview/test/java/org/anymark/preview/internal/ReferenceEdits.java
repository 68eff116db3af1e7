package org.anymark.preview.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.anymark.site.TestSite;

/** Edits the Java sources of a reference: comments, members, whole types, and now and then a slip of syntax. */
record ReferenceEdits(TestSite site, Dice dice) implements PluginEdits {
    private static final List<String> TYPES = List.of("Kettle", "Lid", "Cup");

    @Override
    public void writeFiles() {
        TYPES.forEach(type -> write(type, "}"));
    }

    @Override
    public String edit() throws IOException {
        String type = dice.pick(TYPES);
        if (dice.oneIn(5)) {
            Files.deleteIfExists(site.folder().resolve(pathOf(type)));
            return type + " is deleted";
        }
        write(type, dice.oneIn(6) ? "(" : "}");
        return type + " is saved";
    }

    @Override
    public String markup() {
        String member = dice.pick(TYPES) + "#" + anyMember();
        return dice.pick("[" + member + "]", "::api[" + member + "]");
    }

    @Override
    public String setting() {
        return "reference: {at: %s}".formatted(dice.pick("api/", "api/", "code/"));
    }

    private void write(String type, String end) {
        site.file(
                pathOf(type),
                "package acme;\npublic class %s {\n/** %s {@link %s} */ public void %s {}\n%s"
                        .formatted(type, dice.word(), dice.pick(TYPES), anyMember(), end));
    }

    private static String pathOf(String type) {
        return "src/main/java/acme/" + type + ".java";
    }

    private String anyMember() {
        return dice.pick("boil()", "pour()");
    }
}
