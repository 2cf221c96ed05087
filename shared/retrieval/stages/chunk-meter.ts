import type { Matcher } from '../keywords/matcher';
import { documentOf, type IndexStore } from '../store';

interface Measures {
  /** The share of the question that is in the title and headings, and in those and the best sentence. */
  label: number;
  sentence: number;
  /** As `sentence`, squared, among sentences with the date, number or name that is asked for. */
  expected: number;
  /** The share of the question's neighbouring words that are close together in a line. */
  closeness: number;
  /** The share that directly follow each other, as in the name of a setting or an error message. */
  phrase: number;
}

/** Terms at most this far apart are close together. */
const NEAR = 3;
/** A question of few words names a thing, which a passage calls the same. A long one describes it in words of its own. */
const [NAMING, DESCRIBING] = [4, 6];

/** Measures chunks against one question. It is asked about a hundred in a row, so it reuses its lists. */
export class ChunkMeter {
  /** How well each concept is matched by the label, and by that and the line in hand. */
  private readonly inLabel: Float64Array;
  private readonly inLine: Float64Array;
  /** Where each concept last stood among the index's terms. */
  private readonly lastSeen: Float64Array;
  /** 1 for each concept that was found near the next one, and for each that the next one followed. */
  private readonly pairs: Uint8Array;
  private readonly phrases: Uint8Array;

  constructor(
    private readonly matcher: Matcher,
    private readonly store: IndexStore,
    private readonly expectation?: RegExp,
  ) {
    const { length } = matcher.concepts;
    this.inLabel = new Float64Array(length);
    this.inLine = new Float64Array(length);
    this.lastSeen = new Float64Array(length);
    this.pairs = new Uint8Array(length);
    this.phrases = new Uint8Array(length);
  }

  measure(chunk: number): Measures {
    const { inLabel, inLine, lastSeen, pairs, phrases } = this;
    const { ofChunk } = this.store.lines;
    const first = ofChunk[chunk] as number;
    for (let at = 0; at < inLine.length; at++) {
      inLabel[at] = inLine[at] = pairs[at] = phrases[at] = 0;
      lastSeen[at] = -1;
    }
    this.read(first, inLabel);
    const label = this.takeCoverage();
    let sentence = label;
    let expected = 0;
    for (let line = first + 1; line < (ofChunk[chunk + 1] as number); line++) {
      const coverage = this.read(line, inLine) ? this.takeCoverage() : label;
      sentence = Math.max(sentence, coverage);
      if (this.expectation && coverage ** 2 > expected && this.expectation.test(this.textOf(chunk, line)))
        expected = coverage ** 2;
    }
    const naming = Math.min(1, Math.max(0, (DESCRIBING - inLine.length) / (DESCRIBING - NAMING)));
    return {
      label,
      sentence,
      expected,
      closeness: this.shareOf(pairs),
      phrase: this.shareOf(phrases) * naming,
    };
  }

  /** Notes the concepts of a line, and which of them stand together. False if it has none. */
  private read(line: number, strengths: Float64Array): boolean {
    const { matcher, lastSeen, pairs, phrases } = this;
    const { firstTerm, terms } = this.store.lines;
    const from = firstTerm[line] as number;
    let hasAny = false;
    for (let at = from, end = firstTerm[line + 1] as number; at < end; at++) {
      const uses = matcher.usesOf(terms[at] as number);
      if (!uses) continue;
      hasAny = true;
      const nearest = Math.max(from, at - NEAR);
      for (const { concept, strength } of uses) {
        strengths[concept] = Math.max(strengths[concept] as number, strength);
        const before = concept > 0 ? (lastSeen[concept - 1] as number) : -1;
        const after = concept + 1 < lastSeen.length ? (lastSeen[concept + 1] as number) : -1;
        if (before >= nearest && before < at) pairs[concept - 1] = 1;
        if (after >= nearest && after < at) pairs[concept] = 1;
        if (before >= nearest && before === at - 1) phrases[concept - 1] = 1;
        lastSeen[concept] = at;
      }
    }
    return hasAny;
  }

  /** The share of the question in the label and the line in hand, which is then cleared for the next. */
  private takeCoverage(): number {
    const { inLabel, inLine, matcher } = this;
    let sum = 0;
    for (let at = 0; at < inLine.length; at++) {
      sum += Math.max(inLabel[at] as number, inLine[at] as number) * (matcher.shares[at] as number);
      inLine[at] = 0;
    }
    return sum;
  }

  private shareOf(pairs: Uint8Array): number {
    const { shares } = this.matcher;
    let sum = 0;
    for (let at = 0; at < pairs.length; at++)
      if (pairs[at]) sum += ((shares[at] as number) + (shares[at + 1] as number)) / 2;
    return sum;
  }

  private textOf(chunk: number, line: number): string {
    const { start, end } = this.store.lines;
    return documentOf(this.store, chunk).text.slice(start[line], end[line]);
  }
}
