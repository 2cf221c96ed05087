import { Element, isTag, type ParentNode, Text } from 'domhandler';
import { prependChild, removeElement, replaceElement, textContent } from 'domutils';
import { equationText } from '../equations';
import { inFont, type Shift, shifted } from '../marks';
import { localName } from '../markup-tree';
import { attribute, childAt, childrenNamed, isOn } from './elements';
import { descendants, type OfficePackage } from './package';
import { WordNumbering } from './word-numbering';
import { WordStyles } from './word-styles';

/** Stands before a list item's label. Unicode sets it aside for a program's own use. */
export const ITEM = '\ufdd4';

/** In half points. Less than this only nudges a symbol into line. */
const LEAST_RAISE = 6;

/** Rewrites the parts of a Word file so that their text is what a reader of the page sees. */
export class ShownText {
  hasHidden = false;
  readonly #styles: WordStyles;
  readonly #numbering: WordNumbering;

  constructor(file: OfficePackage, main: string) {
    this.#styles = new WordStyles(file.xml(file.related(main, 'styles')));
    this.#numbering = new WordNumbering(file.xml(file.related(main, 'numbering')), this.#styles);
  }

  rewrite(part: ParentNode): ParentNode {
    // Mammoth reads the fallback, and a list in both copies would be counted twice.
    for (const copy of descendants(part, 'Choice')) removeElement(copy);
    for (const paragraph of descendants(part, 'p')) this.#rewriteParagraph(paragraph);
    return part;
  }

  #rewriteParagraph(paragraph: Element): void {
    const styles = this.#styles.ofParagraph(paragraph);
    const prefix = paragraph.name.slice(0, -1);
    const runOf = (text: string) =>
      new Element(`${prefix}r`, {}, [
        new Element(`${prefix}t`, { 'xml:space': 'preserve' }, [new Text(text)]),
      ]);
    const visit = (parent: Element): void => {
      for (const child of parent.children.filter(isTag)) {
        const name = localName(child.name);
        if (name === 'oMath' || name === 'oMathPara') replaceElement(child, runOf(equationText(child)));
        else if (name === 'r') this.#rewriteRun(child, styles);
        else if (name !== 'pPr') visit(child);
      }
    };
    visit(paragraph);

    const mark = childAt(paragraph, 'pPr', 'rPr');
    const isGone = childAt(mark, 'del') || childAt(mark, 'moveFrom') || isOn(childAt(mark, 'vanish'));
    const label = isGone ? undefined : this.#numbering.next(paragraph);
    if (label && descendants(paragraph, 't').some((text) => textContent(text).trim())) {
      prependChild(paragraph, runOf(`${ITEM}${label} `));
    }
  }

  #rewriteRun(run: Element, paragraphStyles: Element[]): void {
    const property = this.#styles.ofRun(run, paragraphStyles);
    const texts = childrenNamed(run, 't');
    const isHidden = isOn(property('vanish'));
    if (isHidden || isOn(property('strike')) || isOn(property('dstrike'))) {
      this.hasHidden ||= isHidden && textContent(texts).trim() !== '';
      // A field's start and end stay, as they come in pairs.
      run.children = childrenNamed(run, 'fldChar');
      return;
    }
    const shift = shiftOf(attribute(property('vertAlign')), Number(attribute(property('position'))));
    const font = attribute(property('rFonts'), 'ascii');
    for (const text of texts) text.children = [new Text(shifted(inFont(textContent(text), font), shift))];
    const alignment = childAt(run, 'rPr', 'vertAlign');
    if (alignment) removeElement(alignment);
  }
}

function shiftOf(alignment: string | undefined, position: number): Shift | undefined {
  if (alignment === 'superscript' || position >= LEAST_RAISE) return 'raised';
  return alignment === 'subscript' ? 'lowered' : undefined;
}
