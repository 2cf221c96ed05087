import { type Element, isTag, type ParentNode } from 'domhandler';
import { textContent } from 'domutils';
import { equationText } from '../equations';
import { listNumber, numberingStyle } from '../list-numbers';
import { addressAfter, inFont, shifted } from '../marks';
import { localName } from '../markup-tree';
import { childAt } from './elements';
import { descendants, type Relation, relationId } from './package';

/** The paragraphs of a shape as the slide shows them, with their numbers and the addresses of their links. */
export function shownParagraphs(shape: ParentNode, relations?: Map<string, Relation>): string[] {
  let counts: number[] = [];
  return descendants(shape, 'p').map((paragraph) => {
    const text = textOf(paragraph, relations);
    if (!text.trim()) return '';
    const depth = Math.min(Number(childAt(paragraph, 'pPr')?.attribs.lvl) || 0, 8);
    const { type, startAt = '1' } = childAt(paragraph, 'pPr', 'buAutoNum')?.attribs ?? {};
    const count = (counts[depth] ?? Number(startAt) - 1) + 1;
    counts = counts.slice(0, depth);
    if (!type) return text;
    counts[depth] = count;
    const number = listNumber(count, numberingStyle(type));
    if (type.endsWith('ParenBoth')) return `(${number}) ${text}`;
    return `${number}${type.endsWith('ParenR') ? ')' : '.'} ${text}`;
  });
}

function textOf(paragraph: Element, relations: Map<string, Relation> | undefined): string {
  const runs = paragraph.children.filter(isTag);
  const addresses = runs.map((run) => {
    const link = childAt(run, 'rPr', 'hlinkClick');
    return (link && relations?.get(relationId(link))?.target) ?? '';
  });
  let [text, linked] = ['', ''];
  for (const [at, run] of runs.entries()) {
    const own = runText(run);
    [text, linked] = [text + own, linked + own];
    if (addresses[at] !== addresses[at + 1])
      [text, linked] = [text + addressAfter(linked, addresses[at] ?? ''), ''];
  }
  return text;
}

function runText(run: Element): string {
  if (localName(run.name) === 'br') return ' ';
  const [equation] = descendants(run, 'oMath');
  if (equation) return equationText(equation);
  const { strike = 'noStrike', baseline = '0' } = childAt(run, 'rPr')?.attribs ?? {};
  if (strike !== 'noStrike') return '';
  const font = (name: string) => childAt(run, 'rPr', name)?.attribs.typeface;
  const text = inFont(textContent(childAt(run, 't') ?? []), font('latin')).replace(
    /[\uf000-\uf0ff]/g,
    (symbol) => inFont(symbol, font('sym')),
  );
  const height = Number.parseFloat(baseline);
  return shifted(text, height > 0 ? 'raised' : height < 0 ? 'lowered' : undefined);
}
