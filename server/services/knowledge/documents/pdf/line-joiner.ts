import { isSuspendedHyphen } from '../read-text';

const WORD = /\p{L}+(?:[-‐]\p{L}+)*/gu;
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}、。，ー]/u;
const ADDRESS = /@|:\/\/|^\W*www\.|\w\.[a-z]{2,}(?:\/|\W*$)|\w[/_]\w.*[/_]|\d/;
const listed = (words: string) => new Set(words.split(/\s+/));
/** These take a hyphen, and are hardly ever the first syllable of a word. */
const SURE_HEADS = listed(`non self well half twenty thirty forty fifty sixty seventy eighty ninety
  vingt trente quarante cinquante soixante`);
const LIKELY_HEADS =
  listed(`all anti cross high low long short full part first second third one two three four
  five six seven eight nine ten next same last off check sign opt drop pick walk follow built top`);
const LIKELY_TAILS = listed(`free based friendly only time term up in on off out old year month week day hour
  minute class party made related specific owned proof level end site vous nous même`);
/** A program that splits words does so in far more lines than this. */
const RARE = 1 / 50;

/** Joins wrapped lines. The document's other words tell a hyphen that splits a word from one that belongs in it. */
export class LineJoiner {
  private readonly words = new Set<string>();
  /** Whether the program that set the text splits words. A short text may not show it. */
  private readonly splitsWords: boolean | undefined;

  constructor(lines: string[]) {
    const joined: string[] = [];
    let head: string | undefined;
    for (const line of lines) {
      const words = line.toLowerCase().match(WORD) ?? [];
      const isSplit = /\p{L}[-‐\u00ad]$/u.test(line.trimEnd());
      for (const word of words.slice(head ? 1 : 0, isSplit ? -1 : undefined)) this.words.add(word);
      if (head) joined.push(head + words[0]);
      head = isSplit ? words.at(-1) : undefined;
    }
    const fullLines = lines.filter((line) => line.length > 30).length;
    const proven = joined.filter((word) => this.words.has(word)).length;
    if (proven > 0.2 * joined.length) this.splitsWords = true;
    else if (joined.length < RARE * fullLines) this.splitsWords = false;
  }

  join(lines: string[]): string {
    const parts = lines.map((line) => line.trim());
    return parts
      .map((line, at) => {
        const next = parts[at + 1];
        if (next === undefined) return line;
        const { kept, glue } = this.seam(line, next);
        return kept + glue;
      })
      .join('');
  }

  /** What stays of a line, and what goes between it and the next. */
  seam(line: string, next: string): { kept: string; glue: string } {
    if (line.endsWith('\u00ad')) return { kept: line.slice(0, -1), glue: '' };
    if (UNSPACED.test(line.slice(-1)) && UNSPACED.test(next.charAt(0))) return { kept: line, glue: '' };
    if (!/\S[-‐–—/]$/.test(line)) return { kept: line, glue: ' ' };
    const [before = '', after = ''] = [line.slice(-200).split(' ').at(-1), next.split(' ', 1)[0]];
    if (this.isOneWord(before, after)) return { kept: line.slice(0, -1), glue: '' };
    return { kept: line, glue: isSuspendedHyphen(line, next) ? ' ' : '' };
  }

  private isOneWord(before: string, after: string): boolean {
    const [head, tail] = [/(\p{L}+)[-‐]$/u.exec(before)?.[1], /^\p{L}+/u.exec(after)?.[0]];
    if (!head || !tail || (ADDRESS.test(before + after) && !/^\p{L}+\W*\d+\W*$/u.test(after))) return false;
    const [first, second] = [head.toLowerCase(), tail.toLowerCase()];
    if (this.words.has(first + second)) return true;
    if (this.words.has(`${first}-${second}`) || tail !== second || head.length < 2) return false;
    if (this.splitsWords === false || SURE_HEADS.has(first) || isSuspendedHyphen(before, `${after} `))
      return false;
    const isKnown = (word: string) => word.length > 2 && this.words.has(word);
    if (isKnown(first) && isKnown(second)) return false;
    const isInChain = /\p{L}[-‐]\p{L}/u.test(`${before} ${after}`);
    return this.splitsWords ?? !(isInChain || LIKELY_HEADS.has(first) || LIKELY_TAILS.has(second));
  }
}
