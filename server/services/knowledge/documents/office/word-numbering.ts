import type { Element, ParentNode } from 'domhandler';
import { listNumber, numberingStyle } from '../list-numbers';
import { inFont } from '../marks';
import { attribute, childAt, childrenNamed } from './elements';
import { descendants } from './package';
import type { WordStyles } from './word-styles';

const LEVELS = 9;

interface List {
  levels: (Element | undefined)[];
  /** Lists with one definition count on from each other, so they share this. */
  counts: (number | undefined)[];
  /** The levels that start again where this list is first used, with their first numbers. */
  restarts: Map<number, number>;
}

/** Word stores no numbers: it counts paragraphs as it shows them (ECMA-376, part 1, 17.9). */
export class WordNumbering {
  readonly #lists = new Map<string | undefined, List>();

  constructor(
    part: ParentNode,
    private readonly styles: WordStyles,
  ) {
    const byId = (name: string, id: string) =>
      new Map(descendants(part, name).map((each) => [attribute(each, id), each]));
    const [definitions, lists] = [byId('abstractNum', 'abstractNumId'), byId('num', 'numId')];
    const definitionOf = (list?: Element) => definitions.get(attribute(childAt(list, 'abstractNumId')));
    const counts = new Map<Element | undefined, List['counts']>();
    for (const [id, list] of lists) {
      const [linked] = styles.chain(attribute(childAt(definitionOf(list), 'numStyleLink')));
      const definition = definitionOf(
        linked ? lists.get(attribute(childAt(linked, 'pPr', 'numPr', 'numId'))) : list,
      );
      const overrides = childrenNamed(list, 'lvlOverride');
      const given = [...overrides, definition].flatMap((each) => childrenNamed(each, 'lvl'));
      const restarts = overrides.flatMap((override) => {
        const start = attribute(childAt(override, 'startOverride'));
        return start ? [[depthOf(override), Number(start)] as const] : [];
      });
      counts.set(definition, counts.get(definition) ?? []);
      this.#lists.set(id, {
        levels: Array.from({ length: LEVELS }, (_, depth) => given.find((level) => depthOf(level) === depth)),
        counts: counts.get(definition) ?? [],
        restarts: new Map(restarts),
      });
    }
  }

  /** Counts a paragraph, and gives what Word shows before it. */
  next(paragraph: Element): string | undefined {
    const styles = this.styles.ofParagraph(paragraph);
    const setting = (name: string) =>
      [paragraph, ...styles].map((each) => attribute(childAt(each, 'pPr', 'numPr', name))).find(Boolean);
    const list = this.#lists.get(setting('numId') ?? '');
    if (!list) return undefined;
    const { levels, counts, restarts } = list;
    const styleId = attribute(styles[0], 'styleId');
    const ofStyle = levels.findIndex((level) => styleId && attribute(childAt(level, 'pStyle')) === styleId);
    const depth = Number(setting('ilvl') ?? Math.max(0, ofStyle));
    const level = levels[depth];
    if (!level) return undefined;

    const value = (at: number, name: string) => attribute(childAt(levels[at], name));
    const startOf = (at: number) => Number(value(at, 'start') ?? 1);
    for (let at = 0; at < depth; at++) counts[at] ??= startOf(at);
    counts[depth] = restarts.get(depth) ?? (counts[depth] ?? startOf(depth) - 1) + 1;
    restarts.delete(depth);
    for (let at = depth + 1; at < LEVELS; at++) {
      if (depth < Number(value(at, 'lvlRestart') ?? at)) counts[at] = undefined;
    }

    const pattern = value(depth, 'lvlText') ?? '';
    if (value(depth, 'numFmt') === 'bullet') {
      const bullet = inFont(pattern, attribute(childAt(level, 'rPr', 'rFonts'), 'ascii'));
      return /^[✗✘☐☑☒]$/.test(bullet) ? `- ${bullet}` : '-';
    }
    return pattern.replace(/%(\d)/g, (_, place: string) => {
      const at = Number(place) - 1;
      const [count, format = ''] = [
        counts[at] ?? startOf(at),
        childAt(level, 'isLgl') ? '' : value(at, 'numFmt'),
      ];
      if (format === 'none') return '';
      return listNumber(count, numberingStyle(format)).padStart(format === 'decimalZero' ? 2 : 0, '0');
    });
  }
}

function depthOf(element: Element): number {
  return Number(attribute(element, 'ilvl'));
}
