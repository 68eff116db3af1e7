package org.anymark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anymark.browser.Browser;
import org.anymark.browser.FolderServer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * Uses the search dialog of a built site in Chromium. {@code SearchQuality titles SITE} counts the pages that their own
 * title finds; {@code SearchQuality typos SITE} counts the typos that lose the best result;
 * {@code SearchQuality downloads SITE} weighs what a first query loads. {@code SearchQuality questions
 * SITE FILE} counts the questions that find a right page, beside Pagefind.
 */
public final class SearchQuality {
    private static final int QUERIES = 51;
    private static final int TYPOS = 2000;
    private static final Pattern LONG_WORD = Pattern.compile("(?<![\\w-])[a-z]{5,}(?![\\w-])");
    private static final Pattern TWO_WORDS = Pattern.compile("\\b\\p{L}{2,} \\p{L}{2,}\\b");

    private final Path site;
    private final FolderServer server;
    private final Browser browser = Browser.fresh();
    private final List<Path> pages;

    private SearchQuality(Path site, FolderServer server) throws IOException {
        this.site = site;
        this.server = server;
        try (Stream<Path> files = Files.walk(site)) {
            pages = files.filter(file -> file.toString().endsWith(".html") && !file.endsWith("404.html"))
                    .sorted()
                    .toList();
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 3 && arguments[0].equals("questions")) {
            new Questions(Path.of(arguments[2])).compareOn(Path.of(arguments[1]));
            System.exit(0);
        }
        if (arguments.length != 2 || !List.of("titles", "typos", "downloads").contains(arguments[0])) {
            System.err.println(
                    "usage: SearchQuality titles|typos|downloads BUILT_SITE, or SearchQuality questions BUILT_SITE FILE");
            System.exit(2);
        }
        Path site = Path.of(arguments[1]);
        try (FolderServer server = new FolderServer(site)) {
            SearchQuality quality = new SearchQuality(site, server);
            if (arguments[0].equals("titles")) {
                quality.titles(
                        "title", page -> page.select("[property=og:title]").attr("content"));
                quality.titles(
                        "first header", page -> page.expectFirst("article h1").text());
            } else if (arguments[0].equals("typos")) {
                quality.typos();
            } else {
                quality.downloads("typed in one go", false);
                quality.downloads("answered at each letter", true);
            }
        }
        System.exit(0);
    }

    private void titles(String name, Function<Document, String> titleOf) throws IOException {
        int asked = 0;
        int first = 0;
        int firstThree = 0;
        openSearch();
        for (Path file : pages) {
            Document page = Jsoup.parse(file);
            if (isWritten(page)) {
                ask(titleOf.apply(page));
                String url = server.url(site.relativize(file).toString());
                int place = browser.all("[role=option]").stream()
                        .limit(3)
                        .map(hit -> hit.getDomProperty("href")
                                .replaceFirst("#.*", "")
                                .replaceFirst("/$", "/index.html"))
                        .toList()
                        .indexOf(url);
                asked++;
                first += place == 0 ? 1 : 0;
                firstThree += place >= 0 ? 1 : 0;
                if (place < 0) {
                    System.out.println("  missed: " + titleOf.apply(page) + " (" + site.relativize(file) + ")");
                }
            }
        }
        System.out.printf("By %s, of %d pages: %d first, %d in the first three%n", name, asked, first, firstThree);
    }

    /** A typo drops a letter of a random word, or swaps two. One that is itself a word of the site is passed over. */
    private void typos() throws IOException {
        Set<String> vocabulary = new TreeSet<>();
        Set<String> known = new HashSet<>();
        for (Path file : pages) {
            String text = Jsoup.parse(file).select("article").text();
            LONG_WORD.matcher(text).results().forEach(word -> vocabulary.add(word.group()));
            known.addAll(List.of(text.toLowerCase(Locale.ROOT).split("[^a-z]+")));
        }
        List<String> words = List.copyOf(vocabulary);
        Random random = new Random(1);
        openSearch();
        browser.await("window.anymarkSearch");
        int asked = 0;
        int lost = 0;
        while (asked < TYPOS) {
            String word = words.get(random.nextInt(words.size()));
            String typo = mistype(word, random);
            List<?> best = firstThree(word);
            if (known.contains(typo) || best.isEmpty()) {
                continue;
            }
            asked++;
            if (!firstThree(typo).contains(best.getFirst())) {
                System.out.println("  missed: " + typo + " (" + word + ")");
                lost++;
            }
        }
        System.out.printf("Of %d typos, %d lack the word's best result in their first three%n", asked, lost);
    }

    private static String mistype(String word, Random random) {
        StringBuilder typo = new StringBuilder(word);
        if (random.nextBoolean()) {
            return typo.deleteCharAt(random.nextInt(word.length())).toString();
        }
        int first = random.nextInt(word.length() - 1);
        return typo.deleteCharAt(first).insert(first + 1, word.charAt(first)).toString();
    }

    private List<?> firstThree(String query) {
        return (List<?>) browser.script(
                "return (await (await anymarkSearch.search(arguments[0])).slice(0, 3)).map(hit => hit.url)", query);
    }

    /** A query is two neighbouring words from a random place, so common words are as common in it as in the text. */
    private void downloads(String name, boolean letterByLetter) throws IOException {
        Random random = new Random(1);
        List<Long> sizes = new ArrayList<>();
        while (sizes.size() < QUERIES) {
            Document page = Jsoup.parse(pages.get(random.nextInt(pages.size())));
            List<String> pairs = TWO_WORDS
                    .matcher(page.select("article p").text())
                    .results()
                    .map(pair -> pair.group())
                    .toList();
            if (isWritten(page) && !pairs.isEmpty()) {
                String query = pairs.get(random.nextInt(pairs.size()));
                openSearch();
                for (int typed = letterByLetter ? 1 : query.length(); typed <= query.length(); typed++) {
                    ask(query.substring(0, typed));
                }
                browser.find("[role=option]");
                sizes.add(bytesOfSearch());
            }
        }
        sizes.sort(null);
        System.out.printf(
                "Two words %s: median %d KB, 90th percentile %d KB, most %d KB%n",
                name, sizes.get(QUERIES / 2) / 1000, sizes.get(QUERIES * 9 / 10) / 1000, sizes.get(QUERIES - 1) / 1000);
    }

    private static boolean isWritten(Document page) {
        return !page.select("article").isEmpty() && page.select("ul.listing").isEmpty();
    }

    private void openSearch() {
        browser.open(server.url("index.html")).find(".search-button").click();
    }

    private void ask(String query) {
        browser.script(
                "Object.assign(document.activeElement, { value: arguments[0] }).dispatchEvent(new Event('input'))",
                query);
        browser.find("dialog[aria-busy=false]");
    }

    private long bytesOfSearch() throws IOException {
        long bytes = 0;
        for (String path : server.takeRequests()) {
            bytes += path.startsWith("anymark/search/") ? Files.size(site.resolve(path)) : 0;
        }
        return bytes;
    }
}
