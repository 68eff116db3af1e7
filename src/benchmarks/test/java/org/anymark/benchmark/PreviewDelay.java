package org.anymark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The time from saving a page to being served its new text: with no plugin, with plugins, and beside the peers. */
public final class PreviewDelay {
    /** Short enough that a large site's background work from the last edit is still going on. */
    private static final int PAUSE_MILLIS = 1000;

    private static final String ROW = "%-22s %24s %8s %24s%n";

    private final ScratchSites sites;
    private final int edits;
    private double plainMedian = Double.NaN;

    private PreviewDelay(ScratchSites sites, int edits) {
        this.sites = sites;
        this.edits = edits;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length < 2) {
            System.err.println("usage: PreviewDelay FOLDER EDITS [plugins] [hugo] [mkdocs]");
            System.exit(2);
        }
        List<String> others = new ArrayList<>(List.of(args).subList(2, args.length));
        boolean withPlugins = others.remove("plugins");
        System.out.printf(ROW, "", "ms, new text", "/ours", "ms, new title too");
        try (ScratchSites sites = new ScratchSites(Path.of(args[0]))) {
            PreviewDelay benchmark = new PreviewDelay(sites, Integer.parseInt(args[1]));
            for (Generator tool : Generator.oursAnd(others)) {
                benchmark.run(tool.toString(), tool);
            }
            if (withPlugins) {
                benchmark.runWithPlugins();
            }
        }
    }

    private void runWithPlugins() throws IOException, InterruptedException {
        Path site = sites.of(Generator.ANYMARK);
        Path settings = site.resolve("site.yml");
        String plain = Files.readString(settings);
        Files.writeString(settings, plain + "\nplugins: [{variables: {version: 1.10}}]\n");
        run("with variables", Generator.ANYMARK);

        Files.writeString(settings, plain);
        Files.writeString(
                Files.createDirectories(site.resolve("plugins")).resolve("Rename.java"), manualsFirstPlugin());
        run("with the first plugin", Generator.ANYMARK);
    }

    private static String manualsFirstPlugin() throws IOException {
        String manual = Files.readString(Generator.ROOT.resolve("docs/extending/plugins.md"));
        int start = manual.indexOf('\n', manual.indexOf("title=\"plugins/Rename.java\""));
        return manual.substring(start, manual.indexOf("```", start));
    }

    private void run(String name, Generator tool) throws IOException, InterruptedException {
        try (RunningServer server = new RunningServer(tool, sites)) {
            Samples text = measure(server, false);
            Samples title = measure(server, true);
            if (Double.isNaN(plainMedian)) {
                plainMedian = text.median();
            }
            System.out.printf(
                    ROW, name, text.describe(0), String.format("%.2f", text.median() / plainMedian), title.describe(0));
        }
    }

    private Samples measure(RunningServer server, boolean changesTitle) throws IOException, InterruptedException {
        Samples delays = new Samples();
        for (int i = 0; i < edits; i++) {
            Thread.sleep(PAUSE_MILLIS);
            delays.add(server.edit(changesTitle));
        }
        return delays;
    }
}
