package org.anymark.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Settings;
import org.anymark.core.internal.pipeline.configure.SettingsFile;
import org.anymark.core.internal.pipeline.outline.RedirectFiles;
import org.anymark.core.internal.pipeline.publish.output.Output;
import org.anymark.epa.Plugin;
import org.anymark.plugins.internal.addresses.AddressRules;
import org.anymark.plugins.internal.addresses.LostAddresses;
import org.anymark.plugins.internal.addresses.PublishedSite;
import org.anymark.plugins.internal.addresses.SourcePages;
import org.anymark.plugins.internal.deadlinks.DeadLinks;
import org.anymark.plugins.internal.deadlinks.LinkCollector;
import org.anymark.plugins.internal.deadlinks.UncheckedAddresses;
import org.anymark.site.model.Location;
import org.anymark.site.model.SiteException;
import org.anymark.site.support.FileNames;

/** The checks that run only when they are asked for. It joins their plugins to the whole output and the settings. */
final class RequestedChecks implements OutputCheck {
    private final Optional<EarlierSite> earlier;

    private final Function<Path, SiteSession> opener;
    private final boolean fetchesLinks;
    private final ProgressListener progress;
    private final LinkCollector links = new LinkCollector();
    private final SourcePages sources = new SourcePages();
    private PublishedSite now = PublishedSite.current();

    /** @param opener opens the site in another folder, with the same choices */
    RequestedChecks(
            Optional<EarlierSite> earlier,
            Function<Path, SiteSession> opener,
            boolean fetchesLinks,
            ProgressListener progress) {
        this.fetchesLinks = fetchesLinks;
        this.progress = progress;
        this.earlier = earlier;

        this.opener = opener;
    }

    /** A program's plugins, and after them those that the checks need. */
    List<Plugin> pluginsAfter(List<Plugin> others) {
        List<Plugin> plugins = new ArrayList<>(others);
        if (earlier.isPresent()) {
            plugins.add(sources);
        }
        if (fetchesLinks) {
            plugins.add(links);
        }
        return List.copyOf(plugins);
    }

    @Override
    public Output start(Settings settings) {
        if (fetchesLinks) {
            if (!settings.policy().runsSiteCode()) {
                throw Location.startOf(settings.file())
                        .failure("unsafe", "a safe check fetches nothing, since the site could name any address");
            }
            links.start(settings.file());
        }
        sources.clear();
        now = PublishedSite.current();
        return earlier.isPresent() ? new PageRecorder(now) : Output.NOWHERE;
    }

    @Override
    public List<String> finish(Settings settings, Problems problems) {
        if (fetchesLinks) {
            fetchLinks(settings, problems);
        }
        if (earlier.isEmpty()) {
            return List.of();
        }
        if (problems.hasErrors()) {
            problems.note("the site has errors, so it may lack addresses that it will have once they are mended");
        }
        try {
            return compare(earlier.get().read(settings, opener, problems), settings, problems);
        } catch (SiteException e) {
            problems.add(e);
            return List.of();
        }
    }

    private void fetchLinks(Settings settings, Problems problems) {
        DeadLinks dead = new DeadLinks(
                new UncheckedAddresses(settings.checks().unchecked().lines()));
        try {
            problems.addAll(dead.find(links, (done, total) -> progress.advance("Fetching links", done, total)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            problems.add(
                    Location.startOf(settings.file()).error("io", "the check was interrupted while it fetched links"));
        }
    }

    private List<String> compare(PublishedSite before, Settings settings, Problems problems) {
        AddressRules rules = new AddressRules(
                settings.file(),
                settings.url(),
                settings.checks().unchecked()::matches,
                page -> RedirectFiles.at(page, false, settings.addresses()));
        LostAddresses lost = new LostAddresses(before, now, sources, rules);
        problems.addAll(lost.warnings());
        if (!lost.redirects().isEmpty() && !settings.file().endsWith(SettingsFile.NAME)) {
            problems.note("the redirects are written for site.yml, which 'anymark-site migrate' makes from "
                    + FileNames.name(settings.file()));
        }
        return lost.redirects();
    }
}
