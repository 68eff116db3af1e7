package org.anymark.core.internal.pipeline.render;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.anymark.core.internal.base.disk.Disk;
import org.anymark.core.internal.base.html.CssAddresses;
import org.anymark.core.internal.base.problem.LinkKind;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.host.AddedFile;
import org.anymark.core.internal.pipeline.configure.Folders;
import org.anymark.core.internal.pipeline.configure.HeaderLink;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.ThemeSettings;
import org.anymark.core.internal.pipeline.discover.Address;
import org.anymark.core.internal.pipeline.discover.Route;
import org.anymark.core.internal.pipeline.discover.RouteMap;
import org.anymark.core.internal.pipeline.link.FrameLinks;
import org.anymark.core.internal.pipeline.link.LinkedSite;
import org.anymark.core.internal.theme.Theme;
import org.anymark.site.model.Location;
import org.anymark.site.support.FileNames;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.TextFiles;
import org.anymark.site.support.Urls;

/** Resolves the addresses that theme settings and templates name, and remembers those that lead nowhere yet. */
public final class ThemeLinks {
    /** A header link. */
    record Link(String title, String url, Optional<Setting> icon) {}

    private final LinkedSite site;
    private final Theme theme;
    private final Problems problems;
    private final Map<String, String> resolved = new ConcurrentHashMap<>();
    private final Map<Setting, String> unresolved = new ConcurrentHashMap<>();
    private final Set<Setting> anchorsToCheck = ConcurrentHashMap.newKeySet();
    private final Map<String, Path> siteFiles = new TreeMap<>();
    private final Set<Path> probedFiles = new HashSet<>();
    private final Consumer<AddedFile> output;
    private final Set<String> published = new HashSet<>();
    private final FrameLinks frameLinks;
    final String logo;
    final Optional<Setting> logoIcon;
    final String favicon;
    final List<String> css;
    final List<String> scripts;
    final List<Link> headerLinks = new ArrayList<>();

    /** @param output takes the files that are published only once a page asks for them */
    public ThemeLinks(LinkedSite site, Theme theme, Consumer<AddedFile> output, Problems problems) {
        this.output = output;
        this.frameLinks = new FrameLinks(site);
        this.site = site;
        this.theme = theme;
        this.problems = problems;
        ThemeSettings settings = site.settings().theme();
        logoIcon = settings.logo().filter(FrameIcons::isOfShippedSet);
        logo = settings.logo()
                .filter(image -> logoIcon.isEmpty())
                .flatMap(this::file)
                .orElse("");
        favicon = settings.favicon().flatMap(this::file).orElse("");
        css = files(settings.css());
        scripts = site.settings().policy().runsSiteCode() ? files(settings.scripts()) : List.of();
        for (HeaderLink link : settings.links()) {
            headerLinks.add(new Link(link.title(), siteUrl(link.target()), link.icon()));
        }
    }

    /** Files that the settings name in the site's folder but outside its content, by output path. */
    public Map<String, Path> siteFiles() {
        return Collections.unmodifiableMap(siteFiles);
    }

    /** The files outside the content that the settings name, whether they exist or not. */
    public Set<Path> probedFiles() {
        return Collections.unmodifiableSet(probedFiles);
    }

    /** The links with a fragment that were resolved so far. */
    public Set<Setting> anchorsToCheck() {
        return Collections.unmodifiableSet(anchorsToCheck);
    }

    /** The links of heroes and of the announcement. */
    public FrameLinks frameLinks() {
        return frameLinks;
    }

    public void reportUnresolved(Predicate<String> isPublished) {

        unresolved.forEach((link, file) -> {
            if (!isPublished.test(file)
                    && !isPublished.test(RouteMap.indexOf(file))
                    && !site.settings().checks().unchecked().matches(file)) {
                problems.add(
                        link.place().warning("missing-file", "'" + link.text() + "' does not exist" + hint(file)),
                        Set.of(LinkKind.THEME));
            }
        });
    }

    /** A link that leads nowhere is not reported yet, because a plugin may still add its target. */
    String siteUrl(Setting link) {
        String known = resolved.get(link.text());
        if (known != null) {
            return known;
        }
        if (link.text().startsWith("#") || Urls.isExternal(link.text())) {
            return external(link);
        }
        RouteMap routes = site.outline().routes();
        Address address = Address.inSettings(link, routes);
        String path = address.from("");
        Optional<Route> route = routes.find(path, address.isFolder());
        if (route.isEmpty() && !isThemeAsset(path)) {
            unresolved.put(link, address.asFile(path));
            return address.urlOf(path);
        }
        String url = route.map(target -> target.url() + address.suffix()).orElseGet(() -> address.urlOf(path));
        publishIfOptional(path);
        String found = withHash(url, path);
        if (address.fragment().isEmpty()) {
            resolved.put(link.text(), found);
        } else {
            anchorsToCheck.add(link);
        }
        return found;
    }

    /** Adds a file to the output, unless it is there already. */
    synchronized void publish(String path, byte[] content) {
        if (published.add(path)) {
            output.accept(new AddedFile(
                    path,
                    () -> content,
                    "the theme",
                    Location.startOf(site.settings().file())));
        }
    }

    private void publishIfOptional(String path) {
        if (isThemeAsset(path)) {
            String name = path.substring(Theme.ASSETS.length());
            if (theme.isOptional(name)) {
                publish(path, requireNonNull(theme.assets().get(name)));
            }
        }
    }

    private List<String> files(List<Setting> settings) {
        List<String> urls = new ArrayList<>();
        settings.forEach(setting -> file(setting).ifPresent(urls::add));
        return List.copyOf(urls);
    }

    /** Looks in the content, then the theme, then the site's folder. */
    private Optional<String> file(Setting setting) {
        if (Urls.isExternal(setting.text())) {
            return Optional.of(external(setting));
        }
        RouteMap routes = site.outline().routes();
        Address address = Address.inSettings(setting, routes);
        String path = address.from("");
        if (routes.atOutput(path).isPresent()
                || isThemeAsset(path)
                || site.settings().checks().unchecked().matches(path)) {
            publishIfOptional(path);
            return Optional.of(withHash(address.urlOf(path), path));
        }
        Settings settings = site.settings();
        Path file = Folders.resolve(settings.folder(), new Setting(path, setting.place()), settings.request());
        String inContent = FileNames.relative(settings.folders().content(), file);
        if (routes.atOutput(inContent).isPresent()) {
            return Optional.of(withHash(address.urlOf(inContent), inContent));
        }
        if (!Files.isDirectory(file)) {
            probedFiles.add(file);
        }
        String output = path.replaceFirst("^(\\.\\./)+", "");
        if (Files.isRegularFile(file) && isVisibleIn(settings.boundary(), file)) {
            if (!settings.policy().publishes(path, file)) {
                throw setting.place()
                        .failure("unsafe", "a file of this kind can hold scripts, which --safe does not allow");
            }
            addSiteFile(output, file);
            return Optional.of(withHash(address.urlOf(output), output));
        }
        String message = "'" + setting.text() + "' does not exist" + hint(path);
        if (settings.checks().levels().names(LinkKind.THEME.key())) {
            problems.add(setting.place().warning("missing-file", message), Set.of(LinkKind.THEME));
        } else {
            problems.add(settings.checks().missing(setting.place(), "missing-file", message));
        }
        return Optional.empty();
    }

    /** A style sheet brings along the fonts, images and other sheets that it names. */
    private void addSiteFile(String output, Path file) {
        boolean isNew = siteFiles.putIfAbsent(output, file) == null;
        if (!isNew || !SitePaths.extension(output).equals("css")) {
            return;
        }
        for (String written : CssAddresses.in(TextFiles.read(file, _ -> {}))) {
            Address address = Address.parse(written);
            if (!Urls.isExternal(written)
                    && !written.startsWith("/")
                    && !address.path().isEmpty()) {
                FileNames.tryResolve(requireNonNull(file.getParent()), address.path())
                        .ifPresent(named -> addFileOfSheet(address.from(SitePaths.folder(output)), named));
            }
        }
    }

    private void addFileOfSheet(String output, Path file) {
        boolean isPublished = site.outline().routes().atOutput(output).isPresent() || isThemeAsset(output);
        if (isPublished
                || !SitePaths.isPlain(output)
                || Files.isDirectory(file)
                || !isVisibleIn(site.settings().boundary(), file)) {
            return;
        }
        probedFiles.add(file);
        if (Files.isRegularFile(file) && site.settings().policy().publishes(output, file)) {
            addSiteFile(output, file);
        }
    }

    /** Whether the file lies in the folder, and no name on the way to it is a hidden one. */
    private static boolean isVisibleIn(Path folder, Path file) {
        if (!Disk.isInside(file, folder)) {
            return false;
        }
        String path = FileNames.relative(FileNames.real(folder), FileNames.real(file));
        return !path.startsWith(".") && !path.contains("/.");
    }

    /** @param output the path in the output that the URL leads to */
    private String withHash(String url, String output) {
        if (!HashedAddresses.isNeededFor(output)) {
            return url;
        }
        if (isThemeAsset(output)) {
            return HashedAddresses.of(url, requireNonNull(theme.assets().get(output.substring(Theme.ASSETS.length()))));
        }
        RouteMap routes = site.outline().routes();
        return routes.atOutput(output)
                .map(routes::locationOf)
                .or(() -> Optional.ofNullable(siteFiles.get(output)))
                .map(file -> HashedAddresses.of(url, file))
                .orElse(url);
    }

    private String external(Setting link) {
        return site.settings().policy().admitAddress(link);
    }

    private boolean isThemeAsset(String path) {
        return path.startsWith(Theme.ASSETS) && theme.assets().containsKey(path.substring(Theme.ASSETS.length()));
    }

    private String hint(String path) {
        return site.outline().routes().hint(path);
    }
}
