import { type ActionName, type OptionsOf, readAction, summarizeAction } from '../bot/actions/table';
import type { Context } from '../bot/contexts';
import { within } from '../bot/path';
import type { Path, Place } from '../bot/problem';
import type { Reply } from '../bot/reply';
import type { RawAction } from '../bot/schema/fields';
import { withoutVars } from '../bot/variable-name';
import { cachedBy } from '../cache';
import { messageOf, ReparteeError } from '../errors';
import { isRecord, type Json, type JsonObject } from '../json';
import { evaluate, IN_BRACES, isTrue, renderText, renderValue } from '../templates/text';
import { turnLimits } from './limits';
import type { Pass, TurnRun } from './run';
import { formatOptions, type Scope, scopeOf } from './scope';
import type { TraceDetail, TraceStep } from './trace';
import { understand } from './understand';
import { spotOf, Waiting } from './waiting';

export type Runner<Name extends ActionName> = (
  options: OptionsOf<Name>,
  frame: Frame,
) => void | Promise<void>;
export type Runners<Names extends ActionName = ActionName> = { [Name in Names]: Runner<Name> };

/** A failure, with the action that it happened in. */
export class ActionError extends ReparteeError {
  constructor(
    cause: unknown,
    readonly place: Place,
  ) {
    super(cause instanceof ReparteeError ? cause.code : 'action_failed', messageOf(cause), { cause });
  }
}

export interface Position {
  pass: Pass;
  /** The context that the actions are written in, from which their routes count. */
  context: Context;
  place: Place;
  depth: number;
  locals: JsonObject;
  /** What `continue` and `end` ask of the block or story that is running. */
  signals: { continued: boolean; ended: boolean; skipped?: boolean };
  queue: Reply[];
  toGroup: boolean;
  /** Set while a `scheduled` is still to come. */
  defers?: boolean;
  /** Names what the actions are inside, if that cannot wait for a form. */
  cannotWait?: string;
  /** The reply scripts that are running, innermost last. */
  scripts: readonly string[];
  step?: TraceStep;
}

const readsUnderstanding = cachedBy((raw: object) =>
  /\b(intent|entities|confidence)\b/.test(JSON.stringify(raw)),
);

/** What an action's runner works with: the turn, and the spot in the bot where the action stands. */
export class Frame {
  constructor(
    readonly run: TurnRun,
    readonly at: Position,
  ) {}

  /** The frame from which a pass starts its hooks, blocks and stories. */
  static of(run: TurnRun, pass: Pass, depth: number): Frame {
    const { context } = pass;
    const signals = { continued: false, ended: false };
    const { queue } = run;
    return new Frame(run, {
      pass,
      context,
      place: context.place,
      depth,
      locals: {},
      signals,
      queue,
      toGroup: false,
      // Node 20 is slow to add a key to a spread's copy, so those that `with` may set are here from the start.
      defers: false,
      cannotWait: undefined,
      scripts: [],
      step: undefined,
    });
  }

  with(changes: Partial<Position>): Frame {
    return new Frame(this.run, { ...this.at, ...changes });
  }

  withLocals(locals: JsonObject): Frame {
    return this.with({ locals: { ...this.at.locals, ...locals } });
  }

  get where(): { route: string; depth: number } {
    return { route: this.at.pass.context.route, depth: this.at.depth };
  }

  /** Whether a model's answer goes out as it is written. Parallel branches would mix their words. */
  get sendsEarly(): boolean {
    return this.at.queue === this.run.queue && !this.at.defers;
  }

  get scope(): Scope {
    return scopeOf(this.run, this.at.locals);
  }

  /** Renders Jinja text. `escapeValue` is applied to inserted values. */
  text(template: string, escapeValue?: (value: string) => string): string {
    return this.timed(() =>
      renderText(template, this.scope, { escape: escapeValue, ...formatOptions(this.run, this.at.locals) }),
    );
  }

  /** Renders words for the visitor. Cells are translated only as they are printed, so rules still see the table's own. */
  prose(template: string): string {
    return this.text(template, this.run.language.cell);
  }

  optionalText(template: string | undefined): string | undefined {
    return template === undefined ? undefined : this.text(template) || undefined;
  }

  /** Renders, in the visitor's language, a text that did not come translated with an action's options. */
  translated(template: string | undefined): string | undefined {
    return this.optionalText(this.run.language.translate(template));
  }

  /** Renders every text inside any data; one that is a whole expression keeps its type. */
  value(data: unknown): Json {
    if (typeof data === 'string')
      return this.timed(() => renderValue(data, this.scope, formatOptions(this.run, this.at.locals)));
    if (Array.isArray(data)) return data.map((item) => this.value(item));
    if (isRecord(data)) return this.values(data);
    return typeof data === 'boolean' || (typeof data === 'number' && Number.isFinite(data)) ? data : null;
  }

  values(data: Record<string, unknown> = {}): JsonObject {
    return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, this.value(item)]));
  }

  number(data: number | string, name: string): number {
    const value = this.value(data);
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    if (typeof number === 'number' && Number.isFinite(number)) return number;
    throw new ReparteeError('not_a_number', `"${name}" should be a number, but is ${JSON.stringify(value)}.`);
  }

  /** An expression's value. People also write one inside braces, which is taken to mean the same. */
  evaluate(expression: string): Json {
    if (IN_BRACES.test(expression)) return this.value(expression);
    return this.timed(() => evaluate(expression, this.scope, formatOptions(this.run, this.at.locals)));
  }

  test(expression: string): boolean {
    if (IN_BRACES.test(expression)) return isTrue('value', { value: this.value(expression) });
    return this.timed(() => isTrue(expression, this.scope, formatOptions(this.run, this.at.locals)));
  }

  setVariable(name: string, value: Json): void {
    this.run.state.vars = { ...this.run.state.vars, [withoutVars(name)]: value };
  }

  send(reply: Reply): void {
    if (++this.run.used.replies > turnLimits.replies) {
      throw new ReparteeError('reply_limit', `A turn may send at most ${turnLimits.replies} replies.`);
    }
    this.at.queue.push(this.at.toGroup ? { ...reply, to_group: true } : reply);
  }

  /** Sends what is queued now. It stays sent even if the turn then fails. */
  flush(): void {
    for (const reply of [...this.run.queue.splice(0), ...this.at.queue.splice(0)]) {
      this.run.sent.push(reply);
      this.run.ports.emit?.({ type: 'reply', reply });
    }
  }

  /** Says in the trace how the running action went. */
  note(note: string, detail?: TraceDetail): void {
    if (this.at.step) Object.assign(this.at.step, detail ? { note, detail } : { note });
  }

  /** Adds a line to the trace, and gives the frame for what happens under it. */
  open(line: Omit<TraceStep, 'route' | 'depth'>): Frame {
    const step = this.run.record(Object.assign({}, line, this.where));
    return this.with({ step, place: line.place ?? this.at.place, depth: this.at.depth + 1 });
  }

  /** Runs the list that lies at `path` under this frame's place. */
  runActions(actions: readonly RawAction[], ...path: Path): Promise<void> {
    return this.runActionsFrom(0, actions, path);
  }

  async runActionsFrom(first: number, actions: readonly RawAction[], path: Path): Promise<void> {
    const deferred = actions.findLastIndex((raw) => isRecord(raw) && 'scheduled' in raw);
    for (let index = first; index < actions.length && !this.at.signals.skipped; index++) {
      try {
        await (index < deferred ? this.with({ defers: true }) : this).runAction(
          actions[index],
          ...path,
          index,
        );
      } catch (thrown) {
        if (thrown instanceof Waiting)
          thrown.leave({ kind: 'list', spot: spotOf(this, within(this.at.place, ...path, index)) });
        throw thrown;
      }
    }
  }

  async runAction(raw: RawAction, ...path: Path): Promise<void> {
    const place = within(this.at.place, ...path);
    try {
      const action = readAction(raw);
      if (!action) throw new ReparteeError('invalid_action', 'This action is not valid.');
      this.spendStep();
      if (isRecord(raw) && readsUnderstanding(raw)) await understand(this.run, this.where);
      const frame = this.open({
        kind: 'action',
        action: action.kind,
        label: action.kind,
        note: summarizeAction(action),
        place,
      });
      const runner = this.run.runners[action.kind] as Runner<ActionName>;
      await runner(this.run.language.optionsOf(action), frame.with({ place: within(place, action.kind) }));
    } catch (error) {
      throw error instanceof ActionError || error instanceof Waiting ? error : new ActionError(error, place);
    }
  }

  spendStep(): void {
    this.run.ports.signal?.throwIfAborted();
    if (++this.run.used.actions > turnLimits.actions) {
      throw new ReparteeError('step_limit', `The turn stopped at its limit of ${turnLimits.actions} steps.`);
    }
  }

  /** Each template is bounded by itself; this bounds a loop of slow ones. */
  timed<Result>(render: () => Result): Result {
    const started = performance.now();
    const result = render();
    this.run.used.templateMilliseconds += performance.now() - started;
    if (this.run.used.templateMilliseconds > turnLimits.templateMilliseconds) {
      throw new ReparteeError(
        'time_limit',
        `The turn's templates ran for more than ${turnLimits.templateMilliseconds} ms.`,
      );
    }
    return result;
  }
}
