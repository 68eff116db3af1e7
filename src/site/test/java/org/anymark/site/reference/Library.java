package org.anymark.site.reference;

import java.nio.file.Path;
import org.anymark.site.TestSite;
import org.jsoup.nodes.Element;

/** A site with a reference of the package {@code acme}. */
final class Library {
    final TestSite site;

    Library(Path folder) {
        site = new TestSite(folder).settings("reference: true").page("index.md", "# Home");
    }

    /** The package's line shares the first line of the source, so lines count as in the test. */
    Library type(String name, String source) {
        site.file("src/main/java/acme/" + name + ".java", "package acme; " + source);
        return this;
    }

    Library file(String path, String text) {
        site.file("src/main/java/" + path, text);
        return this;
    }

    Element page(String type) {
        return site.article("api/acme/" + type + ".html");
    }

    Element member(String type, String anchor) {
        return page(type).getElementById(anchor).closest(".api-member");
    }

    /** The HTML of a comment on a class that has the method {@code boil(int)} and the constant {@code MOST}. */
    String commentOnKettle(String comment) {
        type(
                "Kettle",
                "import java.util.*;\n" + comment
                        + "\npublic class Kettle { public static final int MOST = 17; public void boil(int litres) {} private int secret; }");
        site.buildCleanly();
        return page("Kettle").expectFirst(".api-text").html().replaceAll("https://docs[^\"]*/api/", "jdk:");
    }
}
