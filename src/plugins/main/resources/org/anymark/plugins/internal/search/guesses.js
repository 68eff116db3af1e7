// Finds what a reader may have meant by a word that the site lacks.

const SHORTEST_TYPO = 4;
// Each may cost a download.
const MOST_CORRECTIONS_TO_WEIGH = 10;

// What turns the word into the typed one. A "slip" drops a letter or swaps two, and any "other" edit adds or changes one.
// A letter can be dropped in one way and changed in 25, so a slip is the far likelier cause of a given typo.
function editOf(typed, word) {
  const i = sharedStart(typed, word);
  const same = (fromTyped, fromWord) => typed.slice(i + fromTyped) === word.slice(i + fromWord);
  if (same(0, 1) || (typed[i] === word[i + 1] && typed[i + 1] === word[i] && same(2, 2))) return "slip";
  return (same(1, 1) || same(1, 0)) && "other";
}

// The site's terms that are one such edit away, the most used first.
async function corrections(index, typed, edit) {
  if (typed.length < SHORTEST_TYPO) return [];
  const words = (await wordsAbout(index, typed.length)).filter((word) => editOf(typed, word) === edit);
  const entries = await Promise.all(words.slice(0, MOST_CORRECTIONS_TO_WEIGH).map((word) => lookUp(index, word)));
  return entries
    .flat()
    .map(wordOf)
    .sort((a, b) => b.sections - a.sections);
}

// Nearly any typo can be cut into short words, or into a stem and some ending. So those guesses come last.
async function guessesForUnknown(index, word) {
  const slips = await corrections(index, word.term, "slip");
  const others = await corrections(index, word.term, "other");
  const form = await guessForm(index, word.term);
  const likely = form?.hasKnownEnding ? [...slips, form] : slips;
  const mostSections = Math.max(...likely.map((guess) => guess.sections));
  likely.push(...others.filter((other) => other.sections > mostSections));
  if (likely.length) return likely;
  if (word.children.length) return guessByParts(index, word);
  const parts = word.term.length >= SHORTEST_COMPOUND && (await knownParts(index, word.term));
  // "installed" is no compound of "install" and "ed", even on a site that has both.
  if (parts?.length > 1 && !(form && parts.at(-1).length <= 3)) return [{ ...word, children: parts.map(bareWord) }];
  return form ? [form] : [];
}

// The typo may be in one part of an identifier, as in `pool.idleConections`.
async function guessByParts(index, word) {
  const mend = async (part) => {
    if (await isTerm(index, part.term)) return part;
    const [likeliest] = await guessesForUnknown(index, part);
    return likeliest ?? part;
  };
  const children = await Promise.all(word.children.map(mend));
  return children.some((part, i) => part !== word.children[i]) ? [{ ...word, children }] : [];
}

// The words to search for in place of a typed one, the likeliest first.
async function meaningsOf(index, word, match) {
  if (word.isQuoted || word.isOperator || (await isTerm(index, word.term))) return [word];
  if (!match.sections) {
    const guesses = await guessesForUnknown(index, word);
    return guesses.length ? guesses : [word];
  }
  // The word starts others, so the reader may still be typing. But "stri" may as well be "stir".
  const slips = await corrections(index, word.term, "slip");
  const rivals = slips.filter((slip) => slip.term.startsWith(word.term) || slip.sections >= match.sections);
  return [word, ...rivals];
}

// Completing a word is no guess, and nor is cutting it as the site does.
function isGuess(typed, meant) {
  if (meant.term !== typed.term) return !(typed.isFound && meant.term.startsWith(typed.term));
  return !typed.isFound && !meant.isSpelled && meant.children.length > 0;
}

// A guess as the reader is told of it. A term has lost its accents and hyphens, which the text may show.
function spellingOf(guess, text) {
  const parts = leavesOf(guess).map((leaf) => leaf.term);
  if (!guess.isWhole) return parts.join(" ");
  const spelled = tokens(text).find((word) => word.term === guess.term);
  return spelled ? text.slice(spelled.start, spelled.end).toLowerCase() : guess.term;
}
