package org.anymark.preview.internal;

import org.anymark.site.TestSite;

/** Changes tables of contents. That of the home page makes the navigation. */
record ContentsEdits(TestSite site, Dice dice) implements PluginEdits {
    @Override
    public String edit() {
        String file = dice.pick("content/index.md", "content/index.md", "parts/shared.md");
        site.file(file, "# " + dice.word() + "\n\n" + markup() + "\n\n## " + dice.word());
        return "the table in " + file + " changes";
    }

    @Override
    public String markup() {
        return """
                {table of contents}
                    depth: %d
                    %s
                    %s <%s>""".formatted(1 + dice.below(3), dice.name(), dice.word(), dice.folder() + dice.name());
    }

    @Override
    public String listed() {
        return "contents";
    }
}
