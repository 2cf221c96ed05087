import { syntaxError } from '../error';
import type { Tokens } from '../expression/tokens';
import { type Expression, filter, literal, type Target } from '../expression/tree';
import { CAPTURED, type Statement } from '../program';
import { MAKO_FILTERS } from './dialect';
import { PythonExpressions } from './expression';
import { type Piece, scan } from './scan';

type Open = Piece & { kind: 'open' };

/** Applies names such as `h, trim`: Mako's own filters, or the template's defs. */
function filtered(subject: Expression, tokens: Tokens | undefined): Expression {
  let value = subject;
  while (tokens && !tokens.done) {
    const name = tokens.name();
    const callee: Expression = { kind: 'name', name };
    value = Object.hasOwn(MAKO_FILTERS, name)
      ? filter(name, value)
      : { kind: 'call', callee, args: [{ value }] };
    if (!tokens.done) tokens.expect(',');
  }
  return value;
}

/** `a=1, b=2`, as the `args` of a tag. */
function namedValues(tokens: Tokens | undefined): [string, Expression | undefined][] {
  const found: [string, Expression | undefined][] = [];
  while (tokens && !tokens.done) {
    found.push([tokens.name(), tokens.take('=') ? new PythonExpressions(tokens).expression() : undefined]);
    if (!tokens.done) tokens.expect(',');
  }
  return found;
}

class MakoParser {
  readonly #pieces: Iterator<Piece, undefined>;
  /** The filters that `<%page expression_filter="h"/>` applies to every expression. */
  #everywhere: (() => Tokens) | undefined;

  constructor(private readonly source: string) {
    this.#pieces = scan(source).values();
  }

  /** Statements up to one of the closers: a control word such as `endif`, or a tag such as `/def`. */
  until(closers: string[], opener?: { at: number; text: string }): [Statement[], string, Tokens?] {
    const definitions: Statement[] = [];
    const body: Statement[] = [];
    for (let piece = this.#pieces.next().value; piece; piece = this.#pieces.next().value) {
      const word =
        piece.kind === 'close' ? `/${piece.name}` : piece.kind === 'control' ? piece.tokens.name() : '';
      if (closers.includes(word))
        return [[...definitions, ...body], word, 'tokens' in piece ? piece.tokens : undefined];
      // A def can be called above the place where it is written.
      for (const node of this.statement(piece, word)) (node.kind === 'macro' ? definitions : body).push(node);
    }
    if (!opener) return [[...definitions, ...body], ''];
    const end = closers.at(-1) ?? '';
    throw syntaxError(
      this.source,
      opener.at,
      `${opener.text} is never closed. Add ${end.startsWith('/') ? `</%${end.slice(1)}>` : `% ${end}`}.`,
    );
  }

  private statement(piece: Piece, word: string): Statement[] {
    const { at } = piece;
    if (piece.kind === 'text') return [piece];
    if (piece.kind === 'open') return this.tag(piece);
    if (piece.kind === 'close') throw syntaxError(this.source, at, `</%${piece.name}> closes nothing.`);
    if (piece.kind === 'print') return [this.print(at, piece.tokens)];
    if (word === 'if') return [this.conditional(at, piece.tokens)];
    if (word === 'for') return [this.loop(at, piece.tokens)];
    const message = `"% ${word}" does not belong here. Use % if or % for, or write %% for a line that starts with %.`;
    throw syntaxError(this.source, at, message);
  }

  private print(at: number, tokens: Tokens): Statement {
    const value = new PythonExpressions(tokens).sequence();
    if (!tokens.take('|')) tokens.finish();
    const start = tokens.is('n') ? value : filtered(value, this.#everywhere?.());
    return { kind: 'print', at, value: filtered(start, tokens), end: tokens.end };
  }

  private conditional(at: number, first: Tokens): Statement {
    const branches = [];
    for (let tokens: Tokens | undefined = first; tokens; ) {
      const test = new PythonExpressions(tokens).expression();
      tokens.finish();
      const [body, closer, next] = this.until(['elif', 'else', 'endif'], { at, text: '% if' });
      branches.push({ test, body });
      if (closer === 'else') return { kind: 'if', at, branches, otherwise: this.otherwise(at, 'if', next) };
      tokens = closer === 'elif' ? next : undefined;
    }
    return { kind: 'if', at, branches, otherwise: [] };
  }

  private loop(at: number, tokens: Tokens): Statement {
    const read = new PythonExpressions(tokens);
    const target = read.target();
    tokens.expect('in');
    const source = read.sequence();
    tokens.finish();
    const [body, closer, next] = this.until(['else', 'endfor'], { at, text: '% for' });
    return {
      kind: 'for',
      at,
      target,
      source,
      body,
      otherwise: closer === 'else' ? this.otherwise(at, 'for', next) : [],
    };
  }

  private otherwise(at: number, word: string, tokens: Tokens | undefined): Statement[] {
    tokens?.finish();
    return this.until([`end${word}`], { at, text: `% ${word}` })[0];
  }

  private tag(tag: Open): Statement[] {
    const { at, name, attributes } = tag;
    const args = (): ReturnType<typeof namedValues> => namedValues(attributes.get('args')?.tokens());
    if (name === 'text' || name === 'block') return this.content(tag);
    if (name === 'def') return [this.definition(tag)];
    if (name === 'include') {
      const reference = literal(attributes.get('file')?.text ?? '');
      const bindings = args().map(([key, value]): [Target, Expression] => [key, value ?? literal(null)]);
      return [
        {
          kind: 'with',
          at,
          bindings,
          body: [{ kind: 'include', at, reference, end: bindings.length ? undefined : tag.end }],
        },
      ];
    }
    if (name !== 'page')
      throw syntaxError(
        this.source,
        at,
        `<%${name}> is not supported. Use def, block, include, page, text or doc.`,
      );
    this.#everywhere = attributes.get('expression_filter')?.tokens;
    return args().flatMap(([key, fallback]): Statement[] =>
      fallback
        ? [{ kind: 'set', at, target: key, value: filter('default', { kind: 'name', name: key }, fallback) }]
        : [],
    );
  }

  private content({ at, name, attributes, isEmpty }: Open): Statement[] {
    const body = isEmpty ? [] : this.until([`/${name}`], { at, text: `<%${name}>` })[0];
    const filters = attributes.get('filter')?.tokens();
    return filters
      ? [{ kind: 'filter', at, value: filtered({ kind: 'name', name: CAPTURED }, filters), body }]
      : body;
  }

  private definition(tag: Open): Statement {
    const tokens = tag.attributes.get('name')?.tokens();
    if (!tokens) throw syntaxError(this.source, tag.at, '<%def> needs a name, as in name="greet(who)".');
    const name = tokens.name();
    tokens.expect('(');
    const parameters = new PythonExpressions(tokens).parameters(')');
    return { kind: 'macro', at: tag.at, macro: { name, parameters, body: this.content(tag) } };
  }
}

export function parseMako(source: string): Statement[] {
  return new MakoParser(source).until([])[0];
}
