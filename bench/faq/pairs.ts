import { ask } from '@repartee/shared/retrieval/ask';
import { SMALL_FAQS } from '@repartee/shared/retrieval/test-support/sets';
import { oneLine } from '@repartee/shared/text/wording';
import { atLeast, atMost } from '../support/targets';
import { type Faq, indexPairs, partOf, publicFaq, smallFaq } from './sets';
import { byPart } from './shares';

async function outcomesOf({ pairs, rewordings }: Faq) {
  const index = await indexPairs(pairs);
  const outcomes = [];
  for (const { question, gold, isFitted } of rewordings) {
    const { status, answer, suggestions } = await ask([index], question);
    const own = gold.flatMap((place) => pairs[place] ?? []);
    const isFound = status === 'found_in_context';
    const isRight = isFound && own.some((pair) => oneLine(pair.answer) === oneLine(answer));
    const isOffered = own.some((pair) => suggestions.includes(pair.question));
    outcomes.push({ isFitted, hasAnswer: gold.length > 0, isFound, isRight, isOffered });
  }
  return outcomes;
}

/** The FAQ cut into FAQs of ten pairs. Each is asked its own rewordings, and those that had no answer before. */
function inTens(faq: Faq): Faq[] {
  const count = Math.floor(faq.pairs.length / 10);
  return Array.from({ length: count }, (_, first) => {
    const part = partOf(
      faq,
      Array.from({ length: 10 }, (_, at) => first * 10 + at),
    );
    const isAsked = (at: number) =>
      part.rewordings[at]?.gold.length || (!faq.rewordings[at]?.gold.length && at % count === first);
    return { ...part, rewordings: part.rewordings.filter((_, at) => isAsked(at)) };
  });
}

export async function measurePairs(): Promise<void> {
  const stack = publicFaq('faq-stack');
  const sets = {
    StackFAQ: [stack],
    CDC: [publicFaq('faq-covid-deepset')],
    'StackFAQ in tens': inTens(stack),
    'Small FAQs': [...SMALL_FAQS.fitted, ...SMALL_FAQS.others].map(smallFaq),
  };
  const rows: Record<string, ReturnType<typeof byPart>> = {};
  for (const [name, faqs] of Object.entries(sets)) {
    const outcomes = (await Promise.all(faqs.map(outcomesOf))).flat();
    const covered = outcomes.filter(({ hasAnswer }) => hasAnswer);
    const others = outcomes.filter(({ hasAnswer }) => !hasAnswer);
    rows[`${name}: right`] = byPart(covered, ({ isRight }) => isRight);
    rows[`${name}: wrong`] = byPart(covered, ({ isFound, isRight }) => isFound && !isRight);
    rows[`${name}: right or offered`] = byPart(covered, ({ isRight, isOffered }) => isRight || isOffered);
    if (others.length > 0) rows[`${name}: guessed`] = byPart(others, ({ isFound }) => isFound);
  }
  console.table(rows);
  const targets = [
    [atLeast, 0.7, 'StackFAQ: right'],
    [atMost, 0.06, 'StackFAQ: wrong'],
    [atLeast, 0.88, 'StackFAQ: right or offered'],
    [atMost, 0.3, 'StackFAQ: guessed'],
    [atLeast, 0.6, 'CDC: right'],
    [atMost, 0.14, 'CDC: wrong'],
  ] as const;
  for (const [compare, target, name] of targets) compare(target, name, rows[name]?.all);
}
