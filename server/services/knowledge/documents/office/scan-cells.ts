import { Parser } from 'htmlparser2';
import { checkNesting } from '../limits';
import { inFont, type Shift, shifted, writeShifted } from '../marks';
import { localName } from '../markup-tree';
import type { CellStyle } from './cell-formats';
import { isTrue } from './elements';

export interface ScannedText {
  text: string;
  /** Just the parts with fonts of their own, which overrule the cell's. */
  styled: string;
  formula: string;
}

interface Scanner {
  style: CellStyle;
  open?(name: string, attributes: Record<string, string>): void;
  item: string;
  close(found: ScannedText, attributes: Record<string, string>): void;
}

const SHIFTS: Record<string, Shift> = { superscript: 'raised', subscript: 'lowered' };

/** Streams the text of each `item` element, as a sheet can be far too big to hold as a tree. */
export function scanCells(xml: string, { style, open, item, close }: Scanner): void {
  let [current, isPhonetic, depth] = ['', false, 0];
  let found: ScannedText = { text: '', styled: '', formula: '' };
  let run: { isStyled?: boolean; isStruck?: boolean; shift?: Shift; font?: string } = {};
  let itemAttributes: Record<string, string> = {};
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        checkNesting(++depth);
        current = localName(tag);
        if (current === item) [found, itemAttributes] = [{ text: '', styled: '', formula: '' }, attributes];
        else if (current === 'rPh') isPhonetic = true;
        else if (current === 'rPr') run.isStyled = true;
        else if (current === 'strike') run.isStruck = isTrue(attributes.val ?? '1');
        else if (current === 'vertAlign') run.shift = SHIFTS[attributes.val ?? ''];
        else if (current === 'rFont') run.font = attributes.val;
        if (current === item || current === 'r') run = {};
        open?.(current, attributes);
      },
      ontext(data) {
        if (current === 'f') found.formula += data;
        if ((current !== 'v' && current !== 't') || isPhonetic) return;
        const shown = run.isStruck ? '' : shifted(inFont(data, run.font), run.shift);
        found.text += style === 'plain' ? data : shown;
        if (run.isStyled) found.styled += shown;
      },
      onclosetag(tag) {
        depth--;
        current = '';
        if (localName(tag) === 'rPh') isPhonetic = false;
        if (localName(tag) !== item) return;
        if (found.styled) found.text = writeShifted(found.text);
        close(found, itemAttributes);
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
}
