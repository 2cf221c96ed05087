const WORD = /\p{L}+(?:[-‐]\p{L}+)*/gu;
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}、。，ー]/u;

/** Joins wrapped lines. The document's other words tell a hyphen that splits a word from one that belongs in it. */
export class LineJoiner {
  private readonly words = new Set<string>();

  constructor(lines: string[]) {
    let isRemainder = false;
    for (const line of lines) {
      const isSplit = /[-‐\u00ad]$/.test(line.trimEnd());
      const words = line.toLowerCase().match(WORD) ?? [];
      for (const word of words.slice(isRemainder ? 1 : 0, isSplit ? -1 : undefined)) this.words.add(word);
      isRemainder = isSplit;
    }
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
    const head = /(\p{L}+)[-‐]$/u.exec(line.slice(-60))?.[1];
    const tail = /^\p{L}+/u.exec(next)?.[0];
    return { kept: head && tail && this.isOneWord(head, tail) ? line.slice(0, -1) : line, glue: '' };
  }

  private isOneWord(head: string, tail: string): boolean {
    const [first, second] = [head.toLowerCase(), tail.toLowerCase()];
    if (this.words.has(first + second)) return true;
    if (this.words.has(`${first}-${second}`) || tail !== second || head.length < 2) return false;
    return !(first.length > 2 && second.length > 2 && this.words.has(first) && this.words.has(second));
  }
}
