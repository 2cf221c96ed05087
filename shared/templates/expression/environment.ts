import type { ReadsCells } from '../cell-values';
import { fail } from '../error';
import type { Dialect, Locale } from '../program';
import { items } from '../python/convert';
import { Dict, type Keywords, Missing, type Respell, tuple, type Value } from '../python/values';
import type { Expression, Parameter, Target } from './tree';

/** What holds for a whole render. */
export interface Settings extends Locale, ReadsCells {
  variables: Dict;
  /** Where Jinja would fail, `a.b.c` on a missing `a` is missing too. */
  forgiving?: boolean;
  respell?: Respell;
  /** Collects every missing value that is used. */
  missing?: Set<string>;
}

/** The names that one block can see. */
export class Environment {
  #own: Map<string, Value> | undefined;

  constructor(
    readonly settings: Settings,
    readonly dialect: Dialect,
    readonly parent?: Environment,
  ) {}

  child(): Environment {
    return new Environment(this.settings, this.dialect, this);
  }

  get own(): Map<string, Value> {
    this.#own ??= new Map();
    return this.#own;
  }

  get(name: string): Value {
    for (let environment: Environment | undefined = this; environment; environment = environment.parent) {
      const local = environment.#own?.get(name);
      if (local !== undefined) return local;
    }
    const given = this.settings.variables.get(name);
    return given === undefined ? (this.dialect.globals.get(name) ?? new Missing(name)) : given;
  }

  assign(target: Target, value: Value): void {
    if (typeof target === 'string') {
      this.own.set(target, value);
      return;
    }
    const parts = items(value);
    if (parts.length !== target.length)
      fail(`Expected ${target.length} values to unpack, but got ${parts.length}.`);
    for (const [index, each] of target.entries()) this.assign(each, parts[index] ?? null);
  }

  /** A child in which a macro's parameters are set. What is left over goes to `varargs` and `kwargs`. */
  called(
    parameters: Parameter[],
    args: Value[],
    keywords: Keywords,
    evaluate: (fallback: Expression, environment: Environment) => Value,
  ): Environment {
    const environment = this.child();
    const extra = new Map(keywords);
    for (const [index, { name, fallback }] of parameters.entries()) {
      const given = index < args.length ? args[index] : extra.get(name);
      extra.delete(name);
      if (given !== undefined) environment.assign(name, given);
      else environment.assign(name, fallback ? evaluate(fallback, environment) : new Missing(name));
    }
    const caller = extra.get('caller');
    if (caller !== undefined) environment.assign('caller', caller);
    extra.delete('caller');
    environment.assign('varargs', tuple(args.slice(parameters.length)));
    environment.assign('kwargs', new Dict(extra));
    return environment;
  }
}
