package org.anymark.preview.internal;

import java.io.IOException;
import java.nio.file.Files;
import org.anymark.site.TestSite;

/** Writes, changes and deletes a wiki's sidebar and footer. */
record WikiEdits(TestSite site, Dice dice) implements PluginEdits {
    @Override
    public String edit() throws IOException {
        String file = dice.pick("content/_Sidebar.md", "content/_Footer.md");
        if (dice.oneIn(3) && Files.deleteIfExists(site.folder().resolve(file))) {
            return file + " is deleted";
        }
        site.file(file, "## %s\n\n- %s\n  - %s\n".formatted(dice.word(), markup(), markup()));
        return file + " changes";
    }

    @Override
    public String markup() {
        return dice.pick(
                "[[" + dice.name() + "]]",
                "[[" + dice.word() + "|" + dice.name() + "#proxy]]",
                "[text](https://github.com/acme/kettle/wiki/" + dice.name() + ")");
    }

    @Override
    public String listed() {
        return dice.pick("wiki", "{wiki: {address: 'https://github.com/acme/kettle/wiki'}}");
    }
}
