package org.anymark.preview.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.StringJoiner;
import org.anymark.site.TestSite;

/** Generates Javadoc again and again, with other types and members, as a folder and as a jar. */
record ApiEdits(TestSite site, Dice dice) implements PluginEdits {
    private static final List<String> TYPES = List.of("Kettle", "Lid", "Cup");

    @Override
    public void writeFiles() throws IOException {
        RandomEdits.deleteTree(site.folder().resolve("javadoc"));
        StringJoiner types = new StringJoiner(",", "typeSearchIndex = [", "];");
        StringJoiner members = new StringJoiner(",", "memberSearchIndex = [", "];");
        for (String type : TYPES) {
            if (dice.oneIn(3)) {
                continue;
            }
            String member = anyMember();
            types.add("{\"p\":\"acme\",\"l\":\"%s\"}".formatted(type));
            members.add("{\"p\":\"acme\",\"c\":\"%s\",\"l\":\"%s\"}".formatted(type, member));
            site.file(
                    "javadoc/acme/" + type + ".html",
                    "<section class='detail' id='%s'>%s</section>".formatted(member, dice.word()));
        }
        site.file("javadoc/member-search-index.js", members.toString());
        site.file("javadoc/type-search-index.js", types.toString());
        site.jar("javadoc.jar", site.folder().resolve("javadoc"));
    }

    @Override
    public String edit() throws IOException {
        if (dice.oneIn(5)) {
            RandomEdits.deleteTree(site.folder().resolve("javadoc"));
            Files.deleteIfExists(site.folder().resolve("javadoc.jar"));
            return "the Javadoc is deleted";
        }
        writeFiles();
        return "the Javadoc is generated";
    }

    @Override
    public String markup() {
        String type = dice.pick(TYPES);
        return dice.pick(
                "[acme." + type + "]",
                "[" + type + "#" + anyMember() + "]",
                "[text](/javadoc/acme/" + type + ".html#" + anyMember() + ")");
    }

    @Override
    public String setting() {
        return "api: {from: %s, at: %s}"
                .formatted(
                        dice.pick("javadoc", "javadoc.jar"),
                        dice.pick("javadoc/", "javadoc/", "https://example.com/api/"));
    }

    private String anyMember() {
        return dice.pick("boil(int)", "pour()");
    }
}
