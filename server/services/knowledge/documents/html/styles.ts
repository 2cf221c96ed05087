import type { Document, Element } from 'domhandler';
import { findAll, findOne, textContent } from 'domutils';
import type { Shift } from '../marks';

const MEANINGFUL = /line-through|vertical-align:\s*(?:super|sub)|display:\s*none|list-style-type:[^;]+/gi;
/** The classes of common CSS libraries and shops, whose style sheets are not in the file. */
const STRUCK_NAMES =
  /(?:^|\s)(?:(?:text-decoration-)?line-through|strike(?:-?through)?|(?:old|was)[_-]?price|price[_-]+(?:old|was))(?:$|\s)/i;

/** Copies what the page's own style sheets say of a class to its elements. Word processors export so. */
export function applyStyleSheets(page: Document): void {
  const css = findAll(
    ({ name, attribs }) => name === 'style' && !/print/.test(attribs.media ?? ''),
    page.children,
  )
    .map(textContent)
    .join('');
  const styles = new Map<string, string>();
  const shownAtTimes = new Set<string>();
  for (const { selectors, body, isConditional } of rulesOf(css)) {
    if (/display:(?!\s*none)/.test(body))
      for (const name of selectors.match(/(?<=\.)[\w-]+/g) ?? []) shownAtTimes.add(name);
    const style = body.match(MEANINGFUL)?.join(';');
    for (const selector of style && !isConditional ? selectors.split(',') : []) {
      const name = /^\w*\.([\w-]+)$/.exec(selector.trim())?.[1];
      if (name) styles.set(name, `${styles.get(name) ?? ''};${style}`);
    }
  }
  if (styles.size === 0) return;
  // A script may show any class, as an accordion does its answers.
  const isScripted = findOne(({ name }) => name === 'script', page.children) !== null;
  for (const { attribs } of findAll((element) => 'class' in element.attribs, page.children)) {
    const names = attribs.class?.split(/\s+/) ?? [];
    const style = names.map((name) => styles.get(name) ?? '').join('');
    const isShown =
      isScripted || names.some((name) => shownAtTimes.has(name)) || /display:/.test(attribs.style ?? '');
    attribs.style = (attribs.style ?? '') + (isShown ? style.replace(/display:\s*none/gi, '') : style);
  }
}

function* rulesOf(css: string): Iterable<{ selectors: string; body: string; isConditional: boolean }> {
  const open: string[] = [];
  for (const [, text = '', brace] of css
    .replace(/\/\*[\s\S]*?(?:\*\/|$)/g, '')
    .matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{') open.push(text.slice(text.lastIndexOf(';') + 1));
    else yield { selectors: open.pop() ?? '', body: text, isConditional: open.length > 0 };
  }
}

export function isStruck({ name, attribs: { style = '', class: names = '' } }: Element): boolean {
  return ['del', 's', 'strike'].includes(name) || /line-through/i.test(style) || STRUCK_NAMES.test(names);
}

export function shiftOf({ name, attribs: { style = '' } }: Element): Shift | undefined {
  if (name === 'sup' || /vertical-align:\s*super/i.test(style)) return 'raised';
  return name === 'sub' || /vertical-align:\s*sub/i.test(style) ? 'lowered' : undefined;
}
