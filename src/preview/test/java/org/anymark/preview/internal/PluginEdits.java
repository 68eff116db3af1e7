package org.anymark.preview.internal;

import java.io.IOException;

/** What a random writer does for the sake of one plugin. */
interface PluginEdits {
    /** Writes the files that the plugin needs. It is called at the start, and after an edit has broken one. */
    default void writeFiles() throws IOException {}

    /** Changes one of the plugin's files, and says which. */
    String edit() throws IOException;

    /** A block for a page that uses the plugin. */
    String markup();

    /** A line for a page's front matter. */
    default String frontMatter() {
        return "";
    }

    /** The plugin's entries in the list of plugins. */
    default String listed() {
        return "";
    }

    /** The plugin's own line in site.yml. */
    default String setting() {
        return "";
    }
}
