import { type Document, DomHandler } from 'domhandler';
import { Parser, type ParserOptions } from 'htmlparser2';
import { checkNesting } from './limits';

/** The parser's time grows with the square of the depth, so the depth is checked while it runs. */
class ShallowTree extends DomHandler {
  override onopentag(name: string, attributes: Record<string, string>): void {
    checkNesting(this.tagStack.length);
    super.onopentag(name, attributes);
  }
}

export function parseMarkup(text: string, options?: ParserOptions): Document {
  const tree = new ShallowTree(undefined, options);
  new Parser(tree, options).end(text);
  return tree.root;
}
