package org.anymark.importers.internal.mkdocs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.importers.internal.common.DialectTable;
import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;

/** Translates the options of the extension {@code toc}, which also makes the ids of headers. */
final class TocOptions {
    static final int DEEPEST_LEVEL = 6;

    private static final Pattern DEPTH = Pattern.compile("(?:(?<first>[1-6])-)?(?<last>[0-6])");
    private static final String PYMDOWNX = "pymdownx.slugs.";
    private static final String PERCENT_ENCODED = "_encoded";

    private final AddOn toc;
    private final ProjectImport imported;
    private final DialectTable dialect;

    TocOptions(AddOn toc, ProjectImport imported, DialectTable dialect) {
        this.toc = toc;
        this.imported = imported;
        this.dialect = dialect;
    }

    void translate() {
        translateDepth();
        translateHeaders();
        translateSlugify(toc.option("slugify"));
        if (toc.option("marker").text("[TOC]").isEmpty()) {
            dialect.remove("tableOfContents", toc.location());
        } else {
            toc.reportUnless("marker", "[TOC]", "that marker stays text; write [TOC]");
        }
        ConfigValue title = toc.option("title");
        if (!title.text("").isEmpty()) {
            imported.noteOtherLooks(title.location(), "the table of contents has the theme's own 'title'");
        }
        // The theme gives every header a link of its own.
        toc.options().ignore("permalink", "permalink_class", "permalink_title", "permalink_leading");
        toc.options().ignore("anchorlink", "anchorlink_class", "title_class", "toc_class");
    }

    private void translateDepth() {
        Matcher depth = DEPTH.matcher(toc.option("toc_depth").text(Integer.toString(DEEPEST_LEVEL)));
        if (!depth.matches()) {
            toc.reportOption("toc_depth", "headers of all levels are listed; write a level from 0 to 6");
            return;
        }
        imported.site().set("toc", Integer.parseInt(depth.group("last")));
        if (depth.group("first") != null && Integer.parseInt(depth.group("first")) > 2) {
            toc.reportOption("toc_depth", "the headers above its first level are listed too");
        }
    }

    private void translateHeaders() {
        String firstLevel = toc.option("baselevel").text("1");
        if (firstLevel.matches("[2-6]")) {
            dialect.options().set("pythonHeader.firstLevel", Integer.parseInt(firstLevel));
        } else {
            toc.reportUnless("baselevel", "1", "headers keep their levels; write a level from 1 to 6");
        }
        ConfigValue separator = toc.option("separator");
        if (!separator.text("-").equals("-")) {
            dialect.options().set("pythonHeader.separator", separator.text(""), separator.location());
        }
    }

    private void translateSlugify(ConfigValue slugify) {
        if (!slugify.isSet()) {
            return;
        }
        String function = MkDocsFile.pythonName(slugify);
        // pymdownx has each of its older functions a second time, for ids that are percent-encoded.
        if (function.startsWith(PYMDOWNX) && function.endsWith(PERCENT_ENCODED)) {
            function = function.substring(0, function.length() - PERCENT_ENCODED.length());
            dialect.options().set("pythonHeader.percentEncode", true);
        }
        switch (function) {
            case "markdown.extensions.toc.slugify" -> {}
            case "markdown.extensions.toc.slugify_unicode" -> dialect.options().set("pythonHeader.slugs", "unicode");
            case PYMDOWNX + "uslugify" -> usePymdownxSlugs("lower");
            case PYMDOWNX + "uslugify_cased" -> usePymdownxSlugs("none");
            case PYMDOWNX + "gfm" -> usePymdownxSlugs("lower-ascii");
            case PYMDOWNX + "slugify" -> {
                translateSlugifyArguments(slugify.get("kwds"));
                return;
            }
            default ->
                slugify.unsupported(
                        "this 'slugify' function", "headers get the usual ids, so old links to them may break");
        }
        slugify.ignoreAll();
    }

    private void translateSlugifyArguments(ConfigValue arguments) {
        // As in pymdownx, a case that it does not know changes no letter.
        String letterCase = arguments.get("case").text("none");
        usePymdownxSlugs(List.of("lower", "lower-ascii", "fold").contains(letterCase) ? letterCase : "none");
        ConfigValue normalize = arguments.get("normalize");
        if (normalize.isSet()) {
            dialect.options().set("pythonHeader.normalize", normalize.text(""), normalize.location());
        }
        if (AddOn.isOn(arguments.get("percent_encode"))) {
            dialect.options().set("pythonHeader.percentEncode", true);
        }
    }

    private void usePymdownxSlugs(String letterCase) {
        dialect.options().set("pythonHeader.slugs", "pymdownx").set("pythonHeader.case", letterCase);
    }
}
