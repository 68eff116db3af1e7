package org.anymark.jvm.internal.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.StringJoiner;
import org.anymark.site.event.SiteEvent;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.SitePaths;

/** Adds the files of a reference that are no pages. */
final class SideFiles {
    /** Search, the navigation and the lists on each page do the work of these pages of javadoc's. */
    private static final List<String> REPLACED_PAGES =
            List.of("allpackages-index", "help-doc", "index-all", "overview-summary", "overview-tree", "search");

    private SideFiles() {}

    static void add(Reference reference, String at, SiteEvent event) {
        event.addFile(at + "element-list", elementList(reference));
        reference.docFiles().forEach((path, file) -> event.addFile(at + path, file.content()));
        for (String name : REPLACED_PAGES) {
            event.addTrustedFile(at + name + ".html", () -> redirect("index.html"));
        }
        for (Declaration declared : reference.packages()) {
            event.addTrustedFile(
                    SiteLinks.pathOf(declared.url()).replace("package-summary.html", "package-tree.html"),
                    () -> redirect("package-summary.html"));
        }
        for (Declaration type : reference.types()) {
            event.addTrustedFile(SitePaths.withoutExtension(SiteLinks.pathOf(type.url())) + ".js", () -> tips(type));
        }
    }

    /** What {@code javadoc -link} reads. Packages outside all modules must come first. */
    private static String elementList(Reference reference) {
        StringBuilder list = new StringBuilder();
        for (Declaration declared : reference.packages()) {
            if (declared.owner().isEmpty()) {
                list.append(declared.name().isEmpty() ? "unnamed package" : declared.name())
                        .append('\n');
            }
        }
        for (Declaration module : reference.modules()) {
            list.append("module:").append(module.name()).append('\n');
            module.children().forEach(declared -> list.append(declared.name()).append('\n'));
        }
        return list.toString();
    }

    private static byte[] redirect(String target) {
        return """
                <!doctype html>
                <html lang="en"><meta charset="utf-8"><title>%1$s</title><meta name="robots" content="noindex">
                <meta http-equiv="refresh" content="0; url=%1$s"><a href="%1$s">%1$s</a></html>
                """.formatted(target).getBytes(UTF_8);
    }

    /** The signature and first sentence of a type and its members, by anchor. A script loads even from a folder on disk. */
    private static byte[] tips(Declaration type) {
        StringJoiner script = new StringJoiner(",\n", "document.currentScript.tips = {\n", "\n};\n");
        script.add(tip("", type));
        type.children()
                .forEach(member -> script.add(tip(member.target().anchors().getFirst(), member)));
        return script.toString().getBytes(UTF_8);
    }

    private static String tip(String anchor, Declaration declared) {
        return Escaping.scriptString("#" + anchor) + ":[" + Escaping.scriptString(PlainText.of(declared.signature()))
                + "," + Escaping.scriptString(PlainText.line(declared.comment().summary())) + "]";
    }
}
