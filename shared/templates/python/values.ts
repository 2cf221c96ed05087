import type { Json } from '../../json';
import { spend } from '../budget';
import { fail } from '../error';

/**
 * What Jinja and Mako compute with. Data from outside is copied into these types, and members are looked up
 * in tables, so no JavaScript object or prototype is ever within a template's reach.
 */
export type Value = string | number | boolean | null | Value[] | WholeFloat | Dict | Instance | Missing;

export type Keywords = ReadonlyMap<string, Value>;
export type Native = (args: Value[], keywords: Keywords) => Value;
export const NO_KEYWORDS: Keywords = new Map();

/** A float such as 2.0, which JavaScript cannot tell from the integer 2. */
export class WholeFloat {
  constructor(readonly number: number) {}
}

export function float(number: number): Value {
  return Number.isInteger(number) ? new WholeFloat(number) : number;
}

/** A variable, key or item that is not there. */
export class Missing {
  constructor(readonly path: string) {}
}

export class Tuple extends Array<Value> {
  /** Names for the items, as in the pairs that `groupby` makes. */
  names?: readonly string[];

  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
}

export function tuple(items: Iterable<Value>): Tuple {
  const made = new Tuple();
  for (const item of items) made.push(item);
  return made;
}

/** Names the key of an outside object that is meant by a name which it lacks. */
export type Respell = (record: object, name: string) => string | undefined;

/** A mapping. One that stands for an outside object copies only the entries that are asked for. */
export class Dict {
  #entries: Map<Value, Value>;
  #uncopied: object | undefined;

  constructor(
    entries?: Iterable<readonly [Value, Value]>,
    private readonly source?: object,
    private readonly respell?: Respell,
  ) {
    this.#entries = new Map(entries);
    this.#uncopied = source;
  }

  get(key: Value): Value | undefined {
    const found = this.#own(key);
    if (found !== undefined || !this.source || typeof key !== 'string') return found;
    const meant = this.respell?.(this.source, key);
    return meant === undefined ? undefined : this.#own(meant);
  }

  #own(key: Value): Value | undefined {
    const known = this.#entries.get(key instanceof WholeFloat ? key.number : key);
    if (known !== undefined || !this.#uncopied || typeof key !== 'string') return known;
    const outside: unknown = Object.hasOwn(this.#uncopied, key)
      ? Reflect.get(this.#uncopied, key)
      : undefined;
    if (outside === undefined) return undefined;
    const value = adopt(outside, this.respell);
    this.#entries.set(key, value);
    return value;
  }

  get entries(): Map<Value, Value> {
    if (this.#uncopied) {
      const all = new Map<Value, Value>();
      for (const key of Object.keys(this.#uncopied)) {
        spend(1);
        const value = this.#own(key);
        if (value !== undefined) all.set(key, value);
      }
      this.#entries = all;
      this.#uncopied = undefined;
    }
    return this.#entries;
  }
}

/** Anything else that the engine hands to a template: a function, a macro, `loop`, a namespace. */
export class Instance {
  constructor(
    readonly kind: string,
    readonly member: (name: string) => Value | undefined = () => undefined,
    readonly call?: Native,
  ) {}
}

export class Namespace extends Instance {
  constructor(readonly fields: Map<Value, Value>) {
    super('namespace', (name) => fields.get(name));
  }
}

/** Text that needs no more escaping. Any operation on it sees plain text. */
export class Markup extends Instance {
  constructor(readonly text: string) {
    super('text');
  }
}

export function plain(value: Value): Value {
  return value instanceof Markup ? value.text : value;
}

export function callable(call: Native): Instance {
  return new Instance('function', undefined, call);
}

/** A function whose parameters, named in order, can also be given by keyword. */
export function signature(parameters: string, body: (...args: Value[]) => Value): Native {
  const names = parameters.split(' ');
  const required = names.filter((name) => !name.endsWith('?'));
  return (args, keywords) => {
    const bound = keywords.size ? [...args] : args;
    for (const [name, value] of keywords) {
      const position = names.findIndex((known) => known === name || known === `${name}?`);
      if (position === -1) fail(`There is no argument named "${name}".`);
      bound[position] = value;
    }
    const absent = required.find((_, position) => bound[position] === undefined);
    if (absent) fail(`The argument "${absent}" is needed.`);
    if (bound.length > names.length) fail('There are too many arguments.');
    return body(...bound);
  };
}

export function table<T>(entries: Record<string, T>): ReadonlyMap<string, T> {
  return new Map(Object.entries(entries));
}

export function adopt(outside: unknown, respell?: Respell): Value {
  if (typeof outside === 'string' || typeof outside === 'number' || typeof outside === 'boolean')
    return outside;
  if (typeof outside === 'function') {
    return callable((args, keywords) => {
      const given = keywords.size ? [...args, new Dict(keywords)] : args;
      return adopt(outside(...given.map(toJson)));
    });
  }
  if (typeof outside !== 'object' || outside === null) return null;
  if (outside instanceof Date) return outside.toJSON();
  if (outside instanceof Map)
    return new Dict(Array.from(outside, ([key, item]) => [adopt(key), adopt(item)]));
  if (!Array.isArray(outside)) return new Dict(undefined, outside, respell);
  spend(outside.length);
  return outside.map((item) => adopt(item, respell));
}

export function toJson(given: Value): Json {
  const value = plain(given);
  spend(typeof value === 'string' ? 1 + value.length / 16 : 1);
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof WholeFloat) return value.number;
  if (Array.isArray(value)) return value.map(toJson);
  if (!(value instanceof Dict)) return null;
  return Object.fromEntries(Array.from(value.entries, ([key, item]) => [String(toJson(key)), toJson(item)]));
}
