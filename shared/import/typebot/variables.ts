import { type Json, ownValue } from '../../json';
import { namesKey } from '../keys';
import { literal, template } from '../literal';
import { Names } from '../names';
import type { Block, Export } from './schema';

export const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;
const ONE_PLACEHOLDER = /^\s*\{\{([^{}]+)\}\}\s*$/;
const INLINE_CODE = /\{\{=([\s\S]*?)=\}\}/g;

/** What a variable is sure to hold once it is set. Typebot holds nearly everything as text. */
type Kind = 'text' | 'number' | 'date' | 'file' | 'list' | 'any';

export interface Variable {
  name: string;
  title: string;
  kind: Kind;
  isSession: boolean;
  /** What it holds at the start. */
  value?: Json;
}

const inputKinds: Record<string, Kind> = {
  'number input': 'number',
  'rating input': 'number',
  'date input': 'date',
  'file input': 'file',
};

/** The expression that gives what Typebot would hold. */
export function read({ name, kind }: Variable): string {
  return kind === 'file' ? `vars.${name}.url` : `vars.${name}`;
}

/** The bot's variables, under readable names, and the texts that read them. */
export class Variables {
  readonly written = new Set<Variable>();
  readonly used = new Set<Variable>();
  /** The JavaScript found inside texts since this was last emptied. */
  readonly inlineCode: string[] = [];
  readonly #names = new Names('value');
  readonly #byId = new Map<unknown, Variable>();
  readonly #byTitle = new Map<string, Variable>();
  readonly #helpers = new Map<string, string>();

  constructor({ variables, groups }: Export) {
    for (const { id, name: title, value, isSessionVariable = false } of variables) {
      const variable: Variable = {
        name: this.#names.fresh(title),
        title,
        kind: 'number',
        isSession: isSessionVariable,
        value: namesKey(title) ? undefined : value,
      };
      this.#byId.set(id, variable);
      if (!this.#byTitle.has(title.trim())) this.#byTitle.set(title.trim(), variable);
    }
    this.#inferKinds(groups.flatMap(({ blocks }) => blocks));
  }

  /** Every variable starts as a number, so that a score which only adds to itself stays one. */
  #inferKinds(blocks: Block[]): void {
    const writers = [...this.#byId].map(([id, variable]) => ({
      variable,
      blocks: blocks.filter(({ options }) => options.variableId === id),
      isMapped: blocks.some(({ options: { variableId: _, ...others } }) =>
        JSON.stringify(others).includes(`"variableId":${JSON.stringify(id)}`),
      ),
    }));
    for (let isSettled = false; !isSettled; ) {
      isSettled = true;
      for (const { variable, blocks: own, isMapped } of writers) {
        const kinds = new Set(own.flatMap((block) => this.#kindWrittenBy(block) ?? []));
        const [kind = 'any', other] = kinds;
        const wasNumber = variable.kind === 'number';
        variable.kind = other || isMapped || variable.value !== undefined ? 'any' : kind;
        if (wasNumber && variable.kind !== 'number') isSettled = false;
      }
    }
  }

  #kindWrittenBy({ type, options }: Block): Kind | undefined {
    if (type !== 'Set variable') return options.isRange ? 'text' : (ownValue(inputKinds, type) ?? 'text');
    const how = String(options.type ?? 'Custom');
    if (how === 'Empty') return undefined;
    if (['Append value(s)', 'Pop', 'Shift'].includes(how)) return 'list';
    return how === 'Custom' && this.arithmetic(String(options.expressionToEvaluate)) ? 'number' : 'any';
  }

  /** A sum of numbers as an expression of ours. JavaScript counts a missing number as 0. */
  arithmetic(code: string): string | undefined {
    const titles = [...code.matchAll(PLACEHOLDER)].map(([, title = '']) => title.trim());
    if (titles.some((title) => this.#byTitle.get(title)?.kind !== 'number')) return undefined;
    const term = String.raw`\s*-?(?:0|[1-9]\d{0,8})(?:\.\d+)?\s*`;
    if (!new RegExp(`^${term}(?:[+*]${term}|- ${term})*$`).test(code.replace(PLACEHOLDER, ' 1 ')))
      return undefined;
    return code
      .trim()
      .replace(PLACEHOLDER, (_, title: string) => `(vars.${this.#byTitle.get(title.trim())?.name} or 0)`);
  }

  get(id: unknown): Variable | undefined {
    return this.#use(this.#byId.get(id));
  }

  titled(title: string): Variable | undefined {
    return this.#use(this.#byTitle.get(title.trim()));
  }

  #use(variable: Variable | undefined): Variable | undefined {
    if (variable) this.used.add(variable);
    return variable;
  }

  /** The variable, if the text is nothing but one. */
  only(text: string): Variable | undefined {
    const title = ONE_PLACEHOLDER.exec(text)?.[1];
    return title === undefined ? undefined : this.titled(title);
  }

  /** The name to store in. */
  target(id: unknown): string | undefined {
    const variable = this.#byId.get(id);
    if (variable) this.written.add(variable);
    return variable?.name;
  }

  /** The name to store an answer in. Typebot keeps one that has no variable under its group's title. */
  answer(id: unknown, topic: string, isResult = true): string {
    const known = this.#byId.get(id);
    if (known) {
      // Typebot keeps every answer, even one whose variable it does not.
      known.isSession = false;
      this.written.add(known);
      return known.name;
    }
    const name = this.#names.fresh(topic);
    if (isResult) this.written.add({ name, title: topic, kind: 'text', isSession: false });
    return name;
  }

  /** A body with every variable and answer so far under its own title, which is what Typebot sends by default. */
  everything(): Record<string, string> {
    const all = [...new Set([...this.#byId.values(), ...this.written])];
    for (const variable of all) this.used.add(variable);
    return {
      submittedAt: '{{ now }}',
      ...Object.fromEntries(all.map((one) => [one.title, `{{ ${read(one)} }}`])),
    };
  }

  /** A variable that only the import needs. */
  helper(title: string): string {
    const name = this.#helpers.get(title) ?? this.#names.fresh(title);
    this.#helpers.set(title, name);
    return name;
  }

  /** A text with Typebot's placeholders, as a template. */
  template(text: string, plain: (text: string) => string = literal): string {
    return this.#template(text, plain, read);
  }

  /** As `template`, for words that a visitor reads. */
  message(text: string, plain: (text: string) => string = literal): string {
    return this.#template(text, plain, (one) => (one.kind === 'date' ? `${read(one)} | date` : read(one)));
  }

  #template(text: string, plain: (text: string) => string, print: (variable: Variable) => string): string {
    const withoutCode = text.replace(INLINE_CODE, (_, code: string) => {
      this.inlineCode.push(code);
      return `{{=${this.inlineCode.length}}}`;
    });
    const translate = ([, title = '']: RegExpExecArray) => {
      if (/^=\d+$/.test(title)) return `vars.${this.helper(`computed ${title}`)}`;
      const variable = this.titled(title);
      return variable && print(variable);
    };
    return template(withoutCode, PLACEHOLDER, translate, plain);
  }

  /** As `template`, but a lone variable keeps its type. */
  value(text: string): string {
    const variable = this.only(text);
    return variable ? `{{ ${read(variable)} }}` : this.template(text);
  }

  /** A setting that is a number or a variable. */
  number(given: number | string | undefined): number | string | undefined {
    if (typeof given !== 'string') return given;
    if (this.only(given)) return this.value(given);
    return given.trim() !== '' && Number.isFinite(Number(given)) ? Number(given) : undefined;
  }
}
