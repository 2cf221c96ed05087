import { type Document, DomHandler } from 'domhandler';
import { Parser, type ParserOptions } from 'htmlparser2';
import { checkNesting, documentLimits } from './limits';

const OFTEN_LEFT_OPEN = /<(\/?)(font|b|i|u|em|strong|small|big|tt|nobr|center|span|a|div|blockquote)[\s>]/gi;
/** No real page leaves more open, and reading a million of them takes half a gigabyte. */
const MOST_LEFT_OPEN = 50_000;

/** The parser's time grows with the square of the depth, so the depth is checked while it runs. */
class ShallowTree extends DomHandler {
  override onopentag(name: string, attributes: Record<string, string>): void {
    checkNesting(this.tagStack.length);
    super.onopentag(name, attributes);
  }
}

/** Old pages open a `<font>` on each line and close none. Such tags are read as empty, so that they do not nest. */
class LenientParser extends Parser {
  leftOpen = new Set<string>();

  protected override isVoidElement(name: string): boolean {
    return this.leftOpen.has(name) || super.isVoidElement(name);
  }
}

export function parseMarkup(text: string, options?: ParserOptions): Document {
  const tree = new ShallowTree(undefined, options);
  const parser = new LenientParser(tree, options);
  if (!options?.xmlMode) parser.leftOpen = tagsLeftOpen(text);
  parser.end(text);
  return tree.root;
}

function tagsLeftOpen(html: string): Set<string> {
  const open = new Map<string, number>();
  for (const [, slash, tag = ''] of html.matchAll(OFTEN_LEFT_OPEN)) {
    const name = tag.toLowerCase();
    open.set(name, Math.max(0, (open.get(name) ?? 0) + (slash ? -1 : 1)));
  }
  const total = [...open.values()].reduce((sum, count) => sum + count, 0);
  if (total > MOST_LEFT_OPEN) return new Set();
  const isTooDeep = total > documentLimits.nesting / 4;
  // Even a few open fonts would keep a table's cells from ending.
  return new Set(
    [...open].flatMap(([name, count]) =>
      count > (name === 'font' ? 1 : isTooDeep ? 10 : Infinity) ? name : [],
    ),
  );
}

/** Programs choose their own namespace prefixes. */
export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
