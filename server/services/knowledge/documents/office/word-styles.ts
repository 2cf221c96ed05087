import type { Element, ParentNode } from 'domhandler';
import { attribute, childAt } from './elements';
import { descendants } from './package';

const LONGEST_CHAIN = 20;

/** Formatting may be set on a run, or by its style, its paragraph's style, or a style that those are based on. */
export class WordStyles {
  readonly #styles: Map<string | undefined, Element>;

  constructor(part: ParentNode) {
    this.#styles = new Map(descendants(part, 'style').map((style) => [attribute(style, 'styleId'), style]));
  }

  /** A style and those that it is based on, nearest first. */
  chain(id: string | undefined): Element[] {
    const chain: Element[] = [];
    for (let style = id && this.#styles.get(id); style && chain.length < LONGEST_CHAIN; ) {
      chain.push(style);
      style = this.#styles.get(attribute(childAt(style, 'basedOn')) ?? '');
    }
    return chain;
  }

  ofParagraph(paragraph: Element): Element[] {
    return this.chain(attribute(childAt(paragraph, 'pPr', 'pStyle')));
  }

  /** Gives a function that looks up a property of the run. */
  ofRun(run: Element, paragraphStyles: Element[]): (name: string) => Element | undefined {
    const holders = [run, ...this.chain(attribute(childAt(run, 'rPr', 'rStyle'))), ...paragraphStyles];
    const lists = holders.flatMap((holder) => childAt(holder, 'rPr') ?? []);
    return (name) => lists.map((list) => childAt(list, name)).find(Boolean);
  }
}
