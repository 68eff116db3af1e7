package org.anymark.jvm.internal.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Tags;
import org.anymark.site.support.Urls;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads what the {@code javadoc} tool writes: its search indexes, and a type's page for the members that those leave out. */
final class Javadoc {
    static final String TYPES = "type-search-index.js";
    static final String MEMBERS = "member-search-index.js";
    static final String PACKAGES = "package-search-index.js";

    private static final String DEPRECATED = "deprecated-list.html";
    private static final String UNNAMED_PACKAGE = "<Unnamed>";

    private final ApiFiles files;
    private final ApiSetting setting;

    /** Pages, and pages with a member's anchor, decoded. */
    private final Set<String> deprecated;

    private final Map<String, String> modulesByPackage = new HashMap<>();

    /** By the type's full name. The index of members is by far the largest, and many manuals link only to types. */
    private final Lazy<Map<String, List<String>>> anchorsByType = new Lazy<>(this::readAnchors);

    Javadoc(ApiFiles files, ApiSetting setting) {
        this.files = files;
        this.setting = setting;
        this.deprecated = files.has(DEPRECATED) ? listedIn(files.text(DEPRECATED)) : Set.of();
    }

    ApiDeclarations read() {
        Map<String, String> packageUrls = new TreeMap<>();
        // Javadoc writes no index of packages if all types are in the unnamed one.
        List<IndexFile.Entry> packages = files.has(PACKAGES) ? IndexFile.read(files, PACKAGES) : List.of();
        for (IndexFile.Entry entry : packages) {
            String name = entry.get("l");
            modulesByPackage.put(name, entry.get("m"));
            String page = SitePaths.join(folderOf(name), "package-summary.html");
            if (files.has(page)) {
                packageUrls.put(name, setting.urlOf(page));
            }
        }

        List<ApiType> types = new ArrayList<>();
        for (IndexFile.Entry entry : IndexFile.read(files, TYPES)) {
            String packageName = packageOf(entry);
            String name = entry.get("l");
            String page = SitePaths.join(folderOf(packageName), name + ".html");
            // The index also lists pages such as "All Classes".
            if (files.has(page)) {
                types.add(new ApiType(
                        packageName,
                        name,
                        setting.urlOf(page),
                        deprecated.contains(page),
                        () -> declared(packageName, name, page),
                        () -> onPage(name, page),
                        Optional.of(() -> lineageOn(page))));
            }
        }
        return new ApiDeclarations(packageUrls, types, List.of());
    }

    /** The first link of each row, since the description beside it links to what should be used instead. */
    private static Set<String> listedIn(String list) {
        Set<String> addresses = new HashSet<>();
        boolean startsRow = false;
        for (Tags tag = new Tags(list); tag.next(); ) {
            if (startsRow && tag.is("a")) {
                addresses.add(Urls.decode(tag.value("href")));
            }
            startsRow = tag.value("class").contains("col-summary-item-name");
        }
        return addresses;
    }

    private ApiType.Lineage lineageOn(String page) {
        Document document = Jsoup.parse(files.text(page));
        List<String> supertypes = new ArrayList<>();
        for (Element header : document.select("[id*=-inherited-from-class-]")) {
            supertypes.add(header.id().substring(header.id().lastIndexOf('-') + 1));
        }
        String clauses = document.select(".extends-implements").text();
        return new ApiType.Lineage(
                supertypes, Set.copyOf(List.of(clauses.split("[^\\p{javaJavaIdentifierPart}]+", -1))));
    }

    private String folderOf(String packageName) {
        return SitePaths.join(modulesByPackage.getOrDefault(packageName, ""), packageName.replace('.', '/'));
    }

    private static String packageOf(IndexFile.Entry entry) {
        return entry.get("p").equals(UNNAMED_PACKAGE) ? "" : entry.get("p");
    }

    private Map<String, List<String>> readAnchors() {
        Map<String, List<String>> anchors = new HashMap<>();
        // Nor does it write this index if no type has a member.
        List<IndexFile.Entry> members = files.has(MEMBERS) ? IndexFile.read(files, MEMBERS) : List.of();
        for (IndexFile.Entry entry : members) {
            // "u" is the encoded anchor, where that differs from the label. Older releases call it "url".
            String encoded = entry.get("u") + entry.get("url");
            String anchor = encoded.isEmpty() ? entry.get("l") : Urls.decode(encoded);
            String type = ApiType.qualify(packageOf(entry), entry.get("c"));
            anchors.computeIfAbsent(type, key -> new ArrayList<>()).add(anchor);
        }
        return anchors;
    }

    private List<ApiMember> declared(String packageName, String type, String page) {
        return anchorsByType.get().getOrDefault(ApiType.qualify(packageName, type), List.of()).stream()
                .map(anchor -> member(anchor, type, page))
                .toList();
    }

    private ApiMember member(String anchor, String type, String page) {
        return ApiMember.ofAnchor(
                        anchor, ApiType.simpleName(type), setting.urlOf(page) + "#" + Urls.encodeFragment(anchor))
                .deprecatedIf(deprecated.contains(page) || deprecated.contains(page + "#" + anchor));
    }

    /** What is inherited, and the second anchor of a generic method, which has the erased types. */
    private List<ApiMember> onPage(String type, String page) {
        Document document = Jsoup.parse(files.text(page));
        List<ApiMember> members = new ArrayList<>();
        for (Element detail : document.select("section.detail[id], section.detail > h3[id]")) {
            members.add(member(detail.id(), type, page));
        }
        for (Element list : document.select("div.inherited-list > code")) {
            for (Element link : list.select("a[href]")) {
                members.add(inherited(link, page));
            }
            // A supertype whose pages Javadoc does not know has its members listed with no links.
            for (String name : list.ownText().split(",", -1)) {
                if (!name.isBlank()) {
                    members.add(ApiMember.allOfName(ApiType.simpleName(name.strip()), setting.urlOf(page)));
                }
            }
        }
        return members;
    }

    private ApiMember inherited(Element link, String page) {
        String href = link.attr("href");
        String file = Urls.withoutFragment(href);
        String fragment = href.substring(file.length());
        String path = SitePaths.resolve(SitePaths.folder(page), Urls.decode(file));

        String url = setting.urlOf(page);
        if (files.has(path)) {
            url = setting.urlOf(path) + fragment;
        } else if (href.startsWith("https://") || href.startsWith("http://")) {
            url = href;
        }
        if (fragment.isEmpty()) {
            return ApiMember.ofAnchor(ApiType.simpleName(link.text()), "", url);
        }
        return ApiMember.ofAnchor(modernised(Urls.decode(fragment.substring(1))), "", url);
    }

    /** A library for Java 8 links to that release's pages, where {@code add(int,E[])} is spelled {@code add-int-E:A-}. */
    private static String modernised(String anchor) {
        int open = anchor.indexOf('-');
        if (!anchor.endsWith("-") || open == anchor.length() - 1) {
            return anchor;
        }
        String parameters = anchor.substring(open + 1, anchor.length() - 1);
        return anchor.substring(0, open) + "(" + parameters.replace('-', ',').replace(":A", "[]") + ")";
    }
}
