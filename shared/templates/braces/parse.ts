import type { ErrorCode } from '../../error-codes';
import { syntaxError } from '../error';
import { type Expression, filter, literal } from '../expression/tree';
import { MAKO } from '../mako/dialect';
import type { Dialect, Statement } from '../program';
import { str } from '../python/convert';
import { toJson } from '../python/values';
import { scan, type Tag } from './scan';

/** One `{if}` or `{switch}`. Only a switch has cases. */
export interface FlagUse {
  name: string;
  at: number;
  cases?: string[];
  hasElse?: boolean;
}

export const BRACES: Dialect = {
  filters: new Map(),
  tests: new Map(),
  globals: new Map(),
  print: (value) => (typeof value === 'string' ? value : JSON.stringify(toJson(value))),
};

/** The older style was Python's `str.format`. */
export const LEGACY_BRACES: Dialect = { ...MAKO, globals: new Map(), print: str };

const LEGACY_FIELD = /^(\d*|[\p{L}_][\p{L}\p{N}_-]*)((?:\.\w+|\[[^\]]+\])*)(?:!([rs]))?(?::(.*))?$/u;

class BracesParser {
  readonly flags: FlagUse[] = [];
  readonly #tags: Tag[];
  #position = 0;
  #nextPositional = 0;

  constructor(
    private readonly source: string,
    private readonly legacy: boolean,
  ) {
    this.#tags = scan(source, legacy);
  }

  /** Statements up to, and not including, a tag of one of these kinds. */
  until(...closers: Tag['kind'][]): Statement[] {
    const body: Statement[] = [];
    for (
      let tag = this.#tags[this.#position];
      tag && !closers.includes(tag.kind);
      tag = this.#tags[this.#position]
    ) {
      const { kind, value, at, end } = tag;
      this.#position++;
      if (kind === 'text') body.push({ kind, at, text: value });
      else if (kind === 'variable') body.push({ kind: 'print', at, end, value: this.field(tag) });
      else if (kind === 'include') body.push({ kind, at, end, reference: literal(value) });
      else if (kind === 'end') this.refuse(tag, 'E_EXTRA_END', 'This {end} closes nothing.');
      else if (kind === 'else')
        this.refuse(tag, 'E_ELSE_BEFORE_CASE', 'An {else} comes once, last in an {if} or {switch}.');
      else if (kind === 'case') this.refuse(tag, 'E_BAD_TAG', 'A {case} belongs directly in a {switch}.');
      else {
        const isBlock = this.isAlone(tag);
        if (isBlock) this.removeLine(body);
        body.push(kind === 'switch' ? this.cases(tag, isBlock) : this.conditional(tag, isBlock));
      }
    }
    return body;
  }

  private field(tag: Tag): Expression {
    if (!this.legacy) return { kind: 'name', name: tag.value };
    const [, name, path = '', conversion, format] =
      LEGACY_FIELD.exec(tag.value) ??
      this.refuse(
        tag,
        'E_INVALID_IDENTIFIER',
        `{${tag.value}} is not a field. For a brace that is text, write {{ or }}.`,
      );
    let value: Expression = { kind: 'name', name: name || String(this.#nextPositional++) };
    for (const key of path.match(/[^.[\]]+/g) ?? []) {
      value = { kind: 'member', owner: value, key: literal(/^\d+$/.test(key) ? Number(key) : key) };
    }
    if (conversion) value = filter(conversion === 'r' ? 'repr' : 'str', value);
    return format ? filter('format', value, literal(format)) : value;
  }

  private conditional(opener: Tag, isBlock: boolean): Statement {
    const { at, value: name } = opener;
    this.flags.push({ name, at });
    const flag: Expression = { kind: 'name', name };
    const test: Expression = opener.kind === 'unless' ? { kind: 'not', operand: flag } : flag;
    const [body, closer] = this.branch(opener, isBlock, 'else', 'end');
    const [otherwise] = closer.kind === 'else' ? this.branch(opener, isBlock, 'end') : [[]];
    return { kind: 'if', at, branches: [{ test, body }], otherwise };
  }

  private cases(opener: Tag, isBlock: boolean): Statement {
    const { at, value: name } = opener;
    const use = { name, at, cases: [] as string[], hasElse: false };
    this.flags.push(use);
    this.checkFirstCase(opener);
    let [, closer] = this.branch(opener, isBlock, 'case');
    const branches = [];
    while (closer.kind === 'case') {
      if (use.cases.includes(closer.value))
        this.refuse(closer, 'E_DUPLICATE_CASE', `{case ${closer.value}} is there twice.`);
      use.cases.push(closer.value);
      const test: Expression = {
        kind: 'compare',
        first: { kind: 'name', name },
        rest: [['==', literal(closer.value)]],
      };
      const [body, next] = this.branch(opener, isBlock, 'case', 'else', 'end');
      branches.push({ test, body });
      closer = next;
    }
    use.hasElse = closer.kind === 'else';
    const [otherwise, last] = use.hasElse ? this.branch(opener, isBlock, 'case', 'end') : [[], closer];
    if (last.kind === 'case')
      this.refuse(last, 'E_ELSE_BEFORE_CASE', 'The {else} of a switch comes after every {case}.');
    return { kind: 'if', at, branches, otherwise };
  }

  private checkFirstCase(opener: Tag): void {
    const next = this.#tags[this.#position];
    const first = next?.kind === 'text' && !next.value.trim() ? this.#tags[this.#position + 1] : next;
    if (!first || first.kind === 'end')
      this.refuse(opener, 'E_SWITCH_NO_CASES', `{switch ${opener.value}} has no {case}.`);
    if (first.kind === 'else')
      this.refuse(first, 'E_ELSE_BEFORE_CASE', 'The {else} of a switch comes after every {case}.');
    if (first.kind !== 'case')
      this.refuse(
        first,
        'E_TEXT_BEFORE_FIRST_CASE',
        'Nothing may stand between {switch} and its first {case}.',
      );
  }

  /** A branch and the tag that ends it, which must have the form that the opener has. */
  private branch(opener: Tag, isBlock: boolean, ...closers: Tag['kind'][]): [Statement[], Tag] {
    const body = this.until(...closers);
    const closer = this.#tags[this.#position++];
    const written = this.source.slice(opener.at, opener.end);
    if (!closer) {
      this.refuse(
        opener,
        opener.kind === 'switch' ? 'E_UNCLOSED_SWITCH' : 'E_UNCLOSED_IF',
        `${written} is never closed. Add {end}.`,
      );
    }
    if (isBlock ? !this.isAlone(closer) : this.source.slice(opener.at, closer.at).includes('\n')) {
      const rule = isBlock
        ? 'is alone on its line, so its other tags must be too'
        : 'shares its line, so it must end on that line';
      this.refuse(closer, 'E_MIXED_FORM', `${written} ${rule}.`);
    }
    if (isBlock) this.removeLine(body);
    return [body, closer];
  }

  private isAlone({ at, end }: Tag): boolean {
    const [before, after] = [/(?<=^[ \t]*)/my, /[ \t]*$/my];
    before.lastIndex = at;
    after.lastIndex = end;
    return before.test(this.source) && after.test(this.source);
  }

  /** Takes out the indentation and line break around the tag just read. */
  private removeLine(before: Statement[]): void {
    const [last, next] = [before.at(-1), this.#tags[this.#position]];
    if (last?.kind === 'text') last.text = last.text.slice(0, last.text.lastIndexOf('\n') + 1);
    if (next?.kind === 'text') next.value = next.value.replace(/^[ \t]*\n?/, '');
  }

  private refuse({ at }: Tag, code: ErrorCode, message: string): never {
    throw syntaxError(this.source, at, message, code);
  }
}

export function parseBraces(source: string, legacy: boolean): { body: Statement[]; flags: FlagUse[] } {
  const parser = new BracesParser(source, legacy);
  return { body: parser.until(), flags: parser.flags };
}
