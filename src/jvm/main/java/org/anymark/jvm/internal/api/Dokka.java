package org.anymark.jvm.internal.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads Dokka's HTML: its search index, and a type's page for the members that the index leaves out. */
final class Dokka {
    static final String INDEX = "scripts/pages.json";

    private static final Pattern TYPE = Pattern.compile("(?:[a-z]+ )*(?:class|interface|object|enum|typealias) ");

    /** The type before the name of an extension, once type arguments are dropped: {@code fun Kettle.descale(}. */
    private static final Pattern RECEIVER = Pattern.compile("(?:[a-z]+ )*(?:fun|val|var) +([\\w.]+)\\??\\.\\w+ ?[(:]");

    /** @param signature as Kotlin declares it, such as {@code fun boil(litres: Int)} */
    private record Declaration(String fullName, String signature, String location) {
        String name() {
            return ApiType.simpleName(fullName);
        }

        /** The type or package that holds it. */
        String owner() {
            return fullName.substring(0, Math.max(0, fullName.lastIndexOf('.')));
        }

        String page() {
            return Urls.withoutFragment(location);
        }
    }

    private final ApiFiles files;
    private final ApiSetting setting;
    private final Map<String, Declaration> types = new TreeMap<>();
    private final Map<String, List<ApiMember>> membersByType = new HashMap<>();

    /** By the name of the type that they extend, as their signature spells it. */
    private final Map<String, List<ApiMember>> extensions = new HashMap<>();

    private final Map<String, String> packageUrls = new TreeMap<>();

    Dokka(ApiFiles files, ApiSetting setting) {
        this.files = files;
        this.setting = setting;
    }

    ApiDeclarations read() {
        List<Declaration> others = new ArrayList<>();
        for (IndexFile.Entry entry : IndexFile.read(files, INDEX)) {
            Declaration declaration =
                    new Declaration(entry.get("description"), entry.get("name"), entry.get("location"));
            if (!files.has(declaration.page())) {
                continue;
            }
            if (TYPE.matcher(declaration.signature()).lookingAt()) {
                types.putIfAbsent(declaration.fullName(), declaration);
            } else {
                others.add(declaration);
            }
        }

        List<ApiType> documented = types.values().stream().map(this::typeOf).toList();
        Map<String, ApiDeclarations.TopLevel> functions = new TreeMap<>();
        for (Declaration declaration : others) {
            if (types.containsKey(declaration.owner())) {
                addTo(membersByType, declaration.owner(), declaration);
            } else {
                functions.putIfAbsent(declaration.fullName(), topLevel(declaration));
            }
        }
        return new ApiDeclarations(packageUrls, documented, List.copyOf(functions.values()));
    }

    private ApiType typeOf(Declaration type) {
        Declaration outermost = type;
        while (!outermost.owner().isEmpty() && types.containsKey(outermost.owner())) {
            outermost = types.get(outermost.owner());
        }
        String packageName = outermost.owner();
        // A type has a folder of its own inside its package's.
        addPackage(packageName, SitePaths.folder(SitePaths.folder(outermost.page())));
        String name = packageName.isEmpty() ? type.fullName() : type.fullName().substring(packageName.length() + 1);
        return new ApiType(packageName, name, urlOf(type), false, () -> declared(type, name), () -> onPage(type));
    }

    private ApiDeclarations.TopLevel topLevel(Declaration function) {
        addPackage(function.owner(), SitePaths.folder(function.page()));
        Matcher receiver = RECEIVER.matcher(Signatures.withoutTypeArguments(function.signature()));
        // Kotlin calls an extension of a companion through its type.
        String extended = receiver.lookingAt() ? receiver.group(1).replaceFirst("\\.Companion$", "") : "";
        addTo(extensions, extended, function);
        return new ApiDeclarations.TopLevel(function.owner(), function.name(), urlOf(function), extended);
    }

    private void addPackage(String name, String folder) {
        String page = SitePaths.join(folder, "index.html");
        if (!name.isEmpty() && files.has(page)) {
            packageUrls.putIfAbsent(name, setting.urlOf(page));
        }
    }

    private void addTo(Map<String, List<ApiMember>> members, String type, Declaration member) {
        members.computeIfAbsent(type, key -> new ArrayList<>()).add(ApiMember.allOfName(member.name(), urlOf(member)));
    }

    private String urlOf(Declaration declaration) {
        return setting.urlOf(declaration.page())
                + declaration.location().substring(declaration.page().length());
    }

    /** Kotlin calls a companion's members and extensions through the type too. */
    private List<ApiMember> declared(Declaration type, String name) {
        List<ApiMember> members = new ArrayList<>(membersByType.getOrDefault(type.fullName(), List.of()));
        members.addAll(membersByType.getOrDefault(type.fullName() + ".Companion", List.of()));
        members.addAll(extensions.getOrDefault(name, List.of()));
        return members;
    }

    /** Each row of the page's tables has an anchor, and inherited members have a row too. */
    private List<ApiMember> onPage(Declaration type) {
        List<ApiMember> members = new ArrayList<>();
        for (Element row : Jsoup.parse(files.text(type.page())).select("a[anchor-label][id]")) {
            // The id holds "%2F" as it stands, and is linked to as it stands.
            members.add(ApiMember.allOfName(row.attr("anchor-label"), setting.urlOf(type.page()) + "#" + row.id()));
        }
        return members;
    }
}
