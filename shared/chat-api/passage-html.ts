import { escapeHtml } from '../text/entities';
import { fold } from '../text/fold';
import { plainLines } from '../text/plain-lines';
import { sentences } from '../text/sentences';
import { words } from '../text/words';

const wordsOf = (text: string): Set<string> => new Set(words(fold(text)).map((word) => word.text));

/** The sentence that is most like the claim, and any that the claim quotes. A word that many have counts for little. */
function supporting(all: string[], claim: string): Set<string> {
  const [claimed, quoted] = [wordsOf(claim), plainLines(claim).join(' ')];
  const shared = all.map((sentence) => [...wordsOf(sentence)].filter((word) => claimed.has(word)));
  const uses = new Map<string, number>();
  for (const word of shared.flat()) uses.set(word, (uses.get(word) ?? 0) + 1);
  const scores = shared.map((own) => own.reduce((sum, word) => sum + word.length / (uses.get(word) ?? 1), 0));
  const best = Math.max(...scores);
  return new Set(
    all.filter((sentence, at) => (best > 0 && scores[at] === best) || quoted.includes(sentence)),
  );
}

/**
 * What a visitor reads of a cited passage: the sentences that support the claim, marked, between their neighbours.
 * A passage that shares no word with the claim is shown whole. One plain sentence needs no HTML.
 */
export function passageHtml(passage: string, claim: string): string | undefined {
  const lines = plainLines(passage).map((line) =>
    sentences(line).map(({ start, end }) => line.slice(start, end)),
  );
  const all = lines.flat();
  if (all.length === 0 || all[0] === passage.trim()) return undefined;
  // A heading repeats the claim's words, and proves nothing.
  const headings = new Set((passage.match(/^#{1,6} .*/gm) ?? []).flatMap(plainLines));
  const body = all.filter((sentence) => !headings.has(sentence));
  const marked = body.length > 1 ? supporting(body, claim) : new Set();
  const shown = lines.map((line) => {
    const isNear = (at: number): boolean => [at - 1, at, at + 1].some((near) => marked.has(line[near]));
    return line
      .map((sentence, at) => {
        if (marked.has(sentence)) return `<mark>${escapeHtml(sentence)}</mark>`;
        if (marked.size === 0 || isNear(at)) return escapeHtml(sentence);
        return isNear(at - 1) || isNear(at + 1) ? '…' : '';
      })
      .filter(Boolean)
      .join(' ');
  });
  return shown.map((line) => line && `<p>${line}</p>`).join('');
}
