import { nested, spend } from './budget';
import { fail, TemplateError } from './error';
import type { Environment } from './expression/environment';
import { evaluate, evaluateArguments, evaluateRaw, notDefined, noted } from './expression/evaluate';
import type { Expression } from './expression/tree';
import { type LoopPosition, loopVariable } from './loop';
import { Output } from './output';
import { CAPTURED, type Loop, lineIn, type Macro, type Program, type Statement } from './program';
import { call } from './python/collections';
import { escapeHtml, items, str, truthy } from './python/convert';
import { callable, Instance, Markup, Missing, Namespace, type Value } from './python/values';

type Node<Kind> = Statement & { kind: Kind };
type Jump = 'break' | 'continue' | undefined;
type Blocks = Map<string, Statement[][]>;

export interface RendererOptions {
  /** Applied to every inserted value that is not marked safe. */
  escape?: (text: string) => string;
  /** Runs `use` on the template that a reference names. False if it is optional and there is none. */
  open?: (
    reference: string,
    optional: boolean,
    environment: Environment,
    use: (program: Program, environment: Environment) => void,
  ) => boolean;
}

/** Runs one program. An included program gets a renderer of its own. */
export class Renderer {
  #escape: RendererOptions['escape'];
  #parent: Expression | undefined;

  constructor(
    private readonly program: Program,
    private readonly options: RendererOptions,
    /** Each block's bodies, from the template that extends to the one that is extended. */
    private readonly blocks?: Blocks,
  ) {
    this.#escape = options.escape;
  }

  render(environment: Environment, output: Output): void {
    const { body } = this.program;
    const extension = body.find((node) => node.kind === 'extends');
    if (!extension) {
      this.run(body, environment, output);
      return;
    }
    // Only the blocks, macros and variables of a template that extends another count.
    this.#parent = extension.reference;
    this.run(body, environment, new Output());
    const blocks: Blocks = new Map(this.blocks);
    for (const node of blocksIn(body)) blocks.set(node.name, [...(blocks.get(node.name) ?? []), node.body]);
    this.#parent = undefined;
    this.renderOther(extension.reference, false, environment, output, blocks);
  }

  private run(body: Statement[], environment: Environment, output: Output): Jump {
    for (const node of body) {
      try {
        const jump = this.step(node, environment, output);
        if (jump) return jump;
      } catch (error) {
        if (error instanceof TemplateError && error.line === undefined) {
          error.line = lineIn(this.program, node.at);
          error.file = this.program.file;
        }
        throw error;
      }
    }
    return undefined;
  }

  private step(node: Statement, environment: Environment, output: Output): Jump {
    spend(1);
    switch (node.kind) {
      case 'text':
        return void output.write(node.text);
      case 'print':
        return void this.print(evaluateRaw(node.value, environment), environment, output);
      case 'if': {
        const branch = node.branches.find(({ test }) => truthy(evaluate(test, environment)));
        return this.run(branch?.body ?? node.otherwise, environment, output);
      }
      case 'for':
        return void this.loop(node, evaluate(node.source, environment), environment, output, 0);
      case 'break':
      case 'continue':
        return node.kind;
      case 'do':
        return void evaluate(node.value, environment);
      case 'set':
        return void this.set(node, environment);
      case 'filter':
        return void output.insert(str(this.filtered(node.value, node.body, environment)));
      case 'with': {
        const inner = environment.child();
        for (const [target, value] of node.bindings) inner.assign(target, evaluateRaw(value, environment));
        return this.run(node.body, inner, output);
      }
      case 'autoescape': {
        const outer = this.#escape;
        this.#escape = truthy(evaluate(node.value, environment)) ? escapeHtml : undefined;
        const jump = this.run(node.body, environment, output);
        this.#escape = outer;
        return jump;
      }
      case 'macro':
        return void environment.assign(node.macro.name, this.macro(node.macro, environment));
      case 'call': {
        const [args, keywords] = evaluateArguments(node.args, environment);
        const all = new Map([...keywords, ['caller', this.macro(node.caller, environment)]]);
        return void this.print(call(evaluate(node.callee, environment), args, all), environment, output);
      }
      case 'block':
        if (!this.#parent)
          this.block([...(this.blocks?.get(node.name) ?? []), node.body], environment, output);
        return undefined;
      case 'extends':
        return undefined;
      case 'include':
        return void this.renderOther(node.reference, node.optional ?? false, environment, output);
      case 'import':
        return void this.import(node, environment);
    }
  }

  private print(value: Value, environment: Environment, output: Output): void {
    if (value instanceof Missing) {
      if (environment.dialect.python && !environment.settings.missing) notDefined(value);
      return void noted(value, environment);
    }
    const text = environment.dialect.print(value);
    output.insert(this.#escape && !(value instanceof Markup) ? this.#escape(text) : text);
  }

  private capture(write: (output: Output) => void): Value {
    const output = new Output();
    nested(() => write(output));
    return this.#escape ? new Markup(output.text) : output.text;
  }

  private filtered(value: Expression, body: Statement[], environment: Environment): Value {
    const inner = environment.child();
    inner.assign(
      CAPTURED,
      this.capture((output) => this.run(body, environment.child(), output)),
    );
    return evaluateRaw(value, inner);
  }

  private set({ target, field, value, body }: Node<'set'>, environment: Environment): void {
    const result = body ? this.filtered(value, body, environment) : evaluateRaw(value, environment);
    if (field === undefined) return void environment.assign(target, result);
    const owner = environment.get(String(target));
    if (!(owner instanceof Namespace))
      fail(`"${target}" is not a namespace, so "${field}" cannot be set on it.`);
    owner.fields.set(field, result);
  }

  private loop(node: Loop, source: Value, environment: Environment, output: Output, depth: number): void {
    const { target, condition } = node;
    const python = environment.dialect.python ?? false;
    const bound = (value: Value): Environment => {
      const inner = environment.child();
      inner.assign(target, value);
      return inner;
    };
    if (python && source instanceof Missing) notDefined(source);
    const all = source === null && environment.settings.forgiving ? [] : items(source);
    const values = all.filter((value) => !condition || truthy(evaluate(condition, bound(value))));
    const position: LoopPosition = {
      index: 0,
      values,
      depth,
      parent: python ? environment.get('loop') : null,
    };
    const variable = loopVariable(position, python, ([children = null]) =>
      this.capture((inner) => this.loop(node, children, environment, inner, depth + 1)),
    );
    for (const value of values) {
      spend(1);
      const inner = bound(value);
      inner.assign('loop', variable);
      if (this.run(node.body, inner, output) === 'break') return;
      position.index++;
    }
    if (python || values.length === 0) this.run(node.otherwise, environment.child(), output);
  }

  private macro({ name, parameters, body }: Macro, environment: Environment): Instance {
    return new Instance(
      'macro',
      (field) => (field === 'name' ? name : undefined),
      (args, keywords) => {
        spend(8);
        return this.capture((output) =>
          this.run(body, environment.called(parameters, args, keywords, evaluate), output),
        );
      },
    );
  }

  private block([body = [], ...inherited]: Statement[][], environment: Environment, output: Output): void {
    const inner = environment.child();
    inner.assign(
      'super',
      callable(() => this.capture((text) => this.block(inherited, environment, text))),
    );
    nested(() => this.run(body, inner, output));
  }

  private import({ reference, module, names }: Node<'import'>, environment: Environment): void {
    const exported = this.renderOther(reference, false, environment, new Output());
    if (module) environment.assign(module, new Instance('module', (name) => exported.get(name)));
    for (const [name, alias] of names)
      environment.assign(alias, exported.has(name) ? (exported.get(name) ?? null) : new Missing(name));
  }

  /** Renders the first of the named templates that exists, and gives what it defined. */
  private renderOther(
    reference: Expression,
    optional: boolean,
    environment: Environment,
    output: Output,
    blocks?: Blocks,
  ): Map<string, Value> {
    const open = this.options.open ?? fail('Only prompts can include other templates.');
    const named = evaluate(reference, environment);
    const choices = Array.isArray(named) ? named : [named];
    let defined = new Map<string, Value>();
    spend(20);
    choices.some((choice, index) =>
      open(str(choice), optional || index < choices.length - 1, environment, (program, inner) => {
        nested(() => new Renderer(program, this.options, blocks).render(inner, output));
        defined = inner.own;
      }),
    );
    return defined;
  }
}

function blocksIn(body: Statement[]): Node<'block'>[] {
  return body.flatMap((node) => (node.kind === 'block' ? [node, ...blocksIn(node.body)] : []));
}
