/** Code comes first in the pattern, so that `items[1]` within it is passed over. */
const CODE_OR_MARKS = /```[\s\S]*?```|`[^`\n]*`|((?: ?\[\d{1,3}(?: ?, ?\d{1,3})*\])+)(?![([])/g;
const LOOK_AROUND = 40;
const AFTER_SENTENCE = /[.!?。！？]["'”’»)*_]*$/;
const BEFORE_BREAK = /^[*_"”)]* *(?:[.,;:!?。，、；：！？|\n]|$)/;
const BEFORE_CLAUSE =
  /^ (?:and|but|while|whereas|because|unless|although|which|et|mais|y|pero|und|aber|e|ma|mas|en|maar) \p{L}/u;
const LAST_WORD = /\p{L}+$/u;

/** A sentence that stops at one of these words is not whole, so the number after it belongs to the sentence. */
const WANTS_A_NUMBER = new Set(
  `press dial choose select enter type key button option number size sizes step see is are or and to in of from with
  appuyez tapez composez touche choisissez taille tailles voir sur le ou pulse pulsa marque marca elija tecla opción
  talla tallas el o drücken wählen taste größe größen siehe die oder premi premere digita tasto opzione taglia il
  prima pressione digite opção tamanho druk kies toets optie maat op`.split(/\s+/),
);

export interface Mark {
  /** Where it stood, in the text without marks. */
  at: number;
  /** Counted from 0. */
  passages: number[];
}

/**
 * Takes marks such as `[1]` and `[1, 2]` out of a model's answer. Brackets that are part of what is said, as in
 * "Press [1] for sales", stay: a mark left in is a blemish, but a word taken out is a wrong answer.
 */
export function takeMarks(marked: string, passages: readonly string[]): { text: string; marks: Mark[] } {
  const marks: Mark[] = [];
  let removed = 0;
  const text = marked.replace(CODE_OR_MARKS, (whole, run: string | undefined, offset: number) => {
    const cited = (run?.match(/\[.*?\]/g) ?? [])
      .map((bracket) => (bracket.match(/\d+/g) ?? []).map((number) => Number(number) - 1))
      .filter((places) => places.every((place) => passages[place] !== undefined))
      .flat();
    const before = marked.slice(Math.max(0, offset - LOOK_AROUND), offset);
    const after = marked.slice(offset + whole.length, offset + whole.length + LOOK_AROUND);
    if (cited.length === 0 || !closesStatement(before, after) || isQuoted(before, whole, passages))
      return whole;
    marks.push({ at: offset - removed, passages: [...new Set(cited)] });
    removed += whole.length;
    return '';
  });
  return { text, marks };
}

function closesStatement(before: string, after: string): boolean {
  if (AFTER_SENTENCE.test(before)) return true;
  if (/(?:^|[\n:：=,按])\s*$/.test(before)) return false;
  if (WANTS_A_NUMBER.has(LAST_WORD.exec(before)?.[0].toLowerCase() ?? '')) return false;
  return BEFORE_BREAK.test(after) || BEFORE_CLAUSE.test(after);
}

/** Whether a passage has these very brackets after the same word. */
function isQuoted(before: string, run: string, passages: readonly string[]): boolean {
  const word = LAST_WORD.exec(before)?.[0];
  if (!word) return false;
  const phrase = (word + run).toLowerCase();
  return passages.some((passage) => passage.toLowerCase().includes(phrase));
}
