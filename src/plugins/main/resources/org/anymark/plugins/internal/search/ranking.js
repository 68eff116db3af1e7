// Orders the sections by all words of a query together.

// A word is worth at least this share of what it is worth to the page's best section.
const WORTH_ELSEWHERE_ON_PAGE = 0.6;
// A section that lacks a word is shown only if it scores this share of the best one.
const LEAST_SHARE_IF_PARTIAL = 0.35;
// Each further section of a page counts this much of the one before, so one page cannot fill the top of the list.
const WORTH_OF_NEXT_SECTION = 0.6;

const bestFirst = (a, b) => a.isOther - b.isOther || b.score - a.score;

function bestByPage(index, scores) {
  const best = new Float32Array(index.pageOf.at(-1) + 1 || 0);
  scores.forEach((score, section) => {
    if (score > best[index.pageOf[section]]) best[index.pageOf[section]] = score;
  });
  return best;
}

// A missing word costs as much as it is rare, so the telling words decide.
function scoreSections(index, matches) {
  const onPage = matches.map((match) => bestByPage(index, match.scores));
  const allRarity = matches.reduce((total, match) => total + match.rarity, 0);
  const hits = [];
  index.pageOf.forEach((page, section) => {
    let score = 0;
    let words = 0;
    let rarity = 0;
    matches.forEach((match, i) => {
      const elsewhere = WORTH_ELSEWHERE_ON_PAGE * onPage[i][page];
      score += Math.max(match.scores[section], elsewhere);
      if (match.scores[section]) {
        words++;
        rarity += match.rarity;
      } else if (elsewhere) {
        rarity += WORTH_ELSEWHERE_ON_PAGE * match.rarity;
      }
    });
    if (words) hits.push({ section, page, words, score: (score * rarity) / allRarity, isOther: section >= index.firstOther });
  });
  return hits;
}

function spreadOverPages(hits) {
  const worthByPage = new Map();
  const spread = hits.toSorted(bestFirst).map((hit) => {
    const worth = worthByPage.get(hit.page) ?? 1;
    worthByPage.set(hit.page, worth * WORTH_OF_NEXT_SECTION);
    return { hit, isOther: hit.isOther, score: hit.score * worth };
  });
  return spread.sort(bestFirst).map(({ hit }) => hit);
}

function rank(index, matches) {
  const hits = scoreSections(index, matches);
  const mostByPage = new Map();
  let top = 0;
  for (const { page, words, score, isOther } of hits) {
    mostByPage.set(page, Math.max(words, mostByPage.get(page) ?? 0));
    if (!isOther) top = Math.max(top, score);
  }
  const isComplete = (hit) => hit.words === matches.length;
  const isWorthShowing = (hit) => hit.words === mostByPage.get(hit.page) && hit.score >= LEAST_SHARE_IF_PARTIAL * top;
  return {
    hits: spreadOverPages(hits.filter((hit) => isComplete(hit) || isWorthShowing(hit))),
    isComplete: hits.some(isComplete),
  };
}
