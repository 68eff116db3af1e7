package org.anymark.importers.internal.mavensite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.anymark.site.event.SiteEvent;
import org.anymark.site.importer.Project;
import org.anymark.site.internal.shared.SafeMode;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** One of Maven's XML files. It is read without its DTD, so nothing else is fetched. A missing file is empty. */
record XmlFile(Document document, Location start) {
    static XmlFile of(String text, Location start) {
        return new XmlFile(Jsoup.parse(text, Parser.xmlParser().setTrackPosition(true)), start);
    }

    /** A file outside the project counts as missing in a safe build. */
    static XmlFile read(Project project, String path) {
        Location start = project.startOf(path);
        return of(project.exists(path) ? project.readText(path, start).orElse("") : "", start);
    }

    static XmlFile read(SiteEvent event, Path folder, String path) {
        Path file = FileNames.tryResolve(folder, path).orElse(folder);
        boolean isReadable = Files.isRegularFile(file) && !SafeMode.forbids(file, event.site());
        return of(isReadable ? event.readText(file) : "", Location.startOf(file));
    }

    /** The elements at a path from the root element, such as {@code body > menu}. */
    List<Element> at(String path) {
        return document.select(":root > " + path);
    }

    /** The text of the first such element, or an empty string. */
    String text(String path) {
        return at(path).stream().findFirst().map(Element::text).orElse("");
    }

    Location locationOf(Element element) {
        return new Location(
                start.file(),
                Math.max(1, element.sourceRange().start().lineNumber()),
                Math.max(1, element.sourceRange().start().columnNumber()));
    }
}
