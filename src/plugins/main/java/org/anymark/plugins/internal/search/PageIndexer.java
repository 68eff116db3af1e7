package org.anymark.plugins.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.anymark.plugins.internal.search.IndexedPage.IndexedSection;
import org.anymark.plugins.internal.search.SectionReader.Section;
import org.anymark.site.model.Page;
import org.anymark.site.support.Urls;

/** Counts the terms in the sections of pages. It reuses its arrays, so it serves one thread at a time. */
final class PageIndexer implements Tokeniser.Sink {
    /** A title's terms count in every section of its page. Without a bound, a huge title would bloat the index. */
    private static final int MOST_TERMS_OF_CONTEXT = 32;

    /** @param terms their numbers in the vocabulary, repeats included */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    private record Tokens(int[] terms, int words) {}

    private final Vocabulary vocabulary = new Vocabulary();
    private final Tokeniser tokeniser = new Tokeniser(this);
    private int[] tokens = new int[256];
    private int tokenCount;

    /** The current section's terms, each once. */
    private int[] sectionTerms = new int[0];

    private int sectionTermCount;
    private int[] countByTerm = new int[0];
    private int[] bonusByTerm = new int[0];

    IndexedPage index(Page page, String content, Trails trails) {
        List<Section> sections = SectionReader.read(content);
        VisibleText opening = new VisibleText().addWords(page.description().toCharArray());
        addHero(page, opening);
        opening.addWords(sections.get(0).text());
        int next = 1;
        if (sections.size() > 1 && standsForPage(sections.get(1), sections.get(0), page)) {
            Tokens header = tokenise(sections.get(1).header().toCharArray());
            award(header.terms(), Weights.title(header.words()));
            opening.addWords(sections.get(1).text());
            next++;
        }
        Tokens title = tokenise(page.title());
        award(title.terms(), Weights.title(title.words()));
        List<String> trail = trails.sectionsAbove(page.url());
        int[] above = firstTerms(tokenise(String.join(" ", trail)));
        award(above, Weights.SECTION_NAME);
        for (String name : otherNamesOf(page, trails)) {
            Tokens words = tokenise(name);
            award(words.terms(), Weights.header(words.words()));
        }

        List<IndexedSection> indexed = new ArrayList<>();
        indexed.add(finishSection("", "", opening.take()));
        int[] context = firstTerms(title);
        for (Section section : sections.subList(next, sections.size())) {
            Tokens header = tokenise(section.header().toCharArray());
            award(context, Weights.CONTEXT);
            award(above, Weights.CONTEXT);
            award(header.terms(), Weights.header(header.words()));
            indexed.add(finishSection("#" + Urls.encodeFragment(section.id()), section.header(), section.text()));
        }
        return new IndexedPage(page.url(), page.title(), trail, vocabulary, indexed, false);
    }

    IndexedPage indexOther(String url, String title, String text, List<String> trail) {
        Tokens titleTokens = tokenise(title.toCharArray());
        // A name is always one word, so its terms are counted. That puts Kettle before KettleFactory.
        award(titleTokens.terms(), Weights.title(titleTokens.terms().length));
        // Such as a type's package, so that its full name finds it.
        award(firstTerms(tokenise(trail.isEmpty() ? "" : trail.getLast())), Weights.CONTEXT);
        IndexedSection only = finishSection("", "", text.toCharArray());
        return new IndexedPage(url, title, trail, vocabulary, List.of(only), true);
    }

    /** Its label in the navigation, and the {@code keywords} and {@code tags} of its front matter. */
    private static List<String> otherNamesOf(Page page, Trails trails) {
        List<String> names = new ArrayList<>(List.of(trails.labelOf(page.url())));
        for (String key : List.of("keywords", "tags")) {
            Object value = page.frontMatter().get(key);
            if (value instanceof List<?> items) {
                items.forEach(item -> names.add(String.valueOf(item)));
            } else if (value instanceof String text) {
                names.addAll(List.of(text.split(",", -1)));
            }
        }
        return names;
    }

    private static int[] firstTerms(Tokens tokens) {
        return Arrays.copyOf(tokens.terms(), Math.min(tokens.terms().length, MOST_TERMS_OF_CONTEXT));
    }

    private Tokens tokenise(String plainText) {
        return tokenise(new VisibleText().addWords(plainText.toCharArray()).take());
    }

    /** The theme draws a hero from the front matter, so its words are not in the content. */
    private static void addHero(Page page, VisibleText opening) {
        if (page.frontMatter().get("hero") instanceof Map<?, ?> hero) {
            for (String key : List.of("title", "text")) {
                if (hero.get(key) instanceof String words) {
                    opening.addWords(words.toCharArray());
                }
            }
        }
    }

    /** A level-one header that opens the page or repeats its title is no section: the text under it is the page's own. */
    private static boolean standsForPage(Section first, Section textAbove, Page page) {
        return first.level() == 1
                && (textAbove.text().length == 0 || first.header().equals(page.title()));
    }

    private Tokens tokenise(char[] text) {
        tokenCount = 0;
        int words = tokeniser.read(text);
        if (vocabulary.size() > sectionTerms.length) {
            int capacity = 2 * vocabulary.size();
            sectionTerms = Arrays.copyOf(sectionTerms, capacity);
            countByTerm = Arrays.copyOf(countByTerm, capacity);
            bonusByTerm = Arrays.copyOf(bonusByTerm, capacity);
        }
        return new Tokens(Arrays.copyOf(tokens, tokenCount), words);
    }

    @Override
    public void noteSpelling(String term, String spelling) {
        vocabulary.noteSpelling(term, spelling);
    }

    @Override
    public void accept(int[] term, int length) {
        addToken(vocabulary.numberOf(term, length));
    }

    @Override
    public void acceptPlain(long word) {
        addToken(vocabulary.numberOfPlain(word));
    }

    private void addToken(int term) {
        if (tokenCount == tokens.length) {
            tokens = Arrays.copyOf(tokens, 2 * tokenCount);
        }
        tokens[tokenCount++] = term;
    }

    /** Gives terms of a title or header their bonus in the current section. */
    private void award(int[] terms, int bonus) {
        for (int term : terms) {
            addToSection(term);
            bonusByTerm[term] = Math.max(bonusByTerm[term], bonus);
        }
    }

    private void addToSection(int term) {
        if (countByTerm[term] == 0 && bonusByTerm[term] == 0) {
            sectionTerms[sectionTermCount++] = term;
        }
    }

    /** Counts the section's text, and clears the arrays for the next section. */
    private IndexedSection finishSection(String fragment, String header, char[] text) {
        Tokens body = tokenise(text);
        for (int term : body.terms()) {
            addToSection(term);
            countByTerm[term]++;
        }
        int[] terms = Arrays.copyOf(sectionTerms, sectionTermCount);
        char[] tallies = new char[terms.length];
        for (int i = 0; i < terms.length; i++) {
            tallies[i] = Weights.tally(countByTerm[terms[i]], bonusByTerm[terms[i]]);
            countByTerm[terms[i]] = 0;
            bonusByTerm[terms[i]] = 0;
        }
        sectionTermCount = 0;
        return new IndexedSection(fragment, header, new String(text).getBytes(UTF_8), body.words(), terms, tallies);
    }
}
