import { writePath } from '../../bot/conditions/rules';
import type { Json } from '../../json';
import { constant, variable } from './conditions';
import type { Slot } from './domain';
import { type Data, jsonOf, listOf, mapOf, mapsOf, pairsOf, textOf } from './loose';
import type { Item } from './project';
import { type Around, PAUSE } from './steps';

/** What is known at a point of a story: for each slot or entity, the condition that holds of it. */
type Facts = Readonly<Record<string, string>>;

/** What the bot does about one message, as one story or rule has it. */
export interface Turn {
  /** An intent, or what `formDone` or `afterAction` gives. */
  trigger: string;
  /** The intents and actions before it. */
  history: string[];
  /** The form that is open. Null in a rule that holds only with none. */
  form: string | null | undefined;
  actions: string[];
  /** The facts before each action, and after the last. */
  facts: Facts[];
  where: string;
  rule?: { goesOn: boolean };
}

export const formDone = (form: string): string => `done ${form}`;
export const afterAction = (action: string): string => `after ${action}`;

interface Walk {
  history: string[];
  facts: Facts;
  form: Turn['form'];
  turn?: Turn;
}

const MOST_HISTORY = 40;
/** Checkpoints and `or` multiply the ways to a step. Past this many, the further ones teach nothing new. */
const MOST_WAYS = 40;
const MOST_ROUNDS = 12;

/** Only a categorical or boolean slot steers by its value. Any other does so by having one. */
function slotFact(
  { name, type, initial }: Slot,
  value: Json | undefined,
  isRule: boolean,
): string | undefined {
  const subject = variable(name);
  if (value === null) return isRule ? `${subject} is none` : undefined;
  if (value === initial && !isRule) return undefined;
  if (type === 'bool') return `${subject} == ${!/^(false|0)$/i.test(String(value))}`;
  if (type === 'categorical' && value !== undefined)
    return `${subject} | lower == ${constant(String(value).toLowerCase())}`;
  if (type === 'float' && typeof value === 'number') return `${subject} == ${value}`;
  return type === 'list' ? subject : `${subject} is not none`;
}

/** Takes stories and rules apart into turns. */
export class TurnReader {
  readonly turns: Turn[] = [];

  constructor(private readonly around: Around) {}

  readRule({ path, data }: Item): void {
    const where = `Rule "${textOf(data.rule)}" in ${path}`;
    const rule = { goesOn: data.wait_for_user_input === false };
    const facts: Facts = data.conversation_start ? { start: 'first_turn' } : {};
    const steps = [...mapsOf(data.condition), ...mapsOf(data.steps)];
    for (const walk of this.#walk([{ history: [], facts, form: undefined }], steps, where, rule))
      this.#close(walk);
    this.around.bot.count('rule');
  }

  readStories(stories: Item[]): void {
    const pieces = stories.map(({ path, data }) => {
      const steps = mapsOf(data.steps);
      const first = steps.findIndex((step) => !step.checkpoint);
      const last = steps.findLastIndex((step) => !step.checkpoint);
      return {
        where: `Story "${textOf(data.story)}" in ${path}`,
        from: first < 0 ? steps.slice(0, 1) : steps.slice(0, first),
        steps: steps.slice(Math.max(first, 0), last + 1),
        to: steps.slice(first < 0 ? 1 : last + 1).map(({ checkpoint }) => textOf(checkpoint)),
        ways: 0,
      };
    });
    let due = new Map(
      pieces
        .filter(({ from }) => !from.length)
        .map((piece): [typeof piece, Walk[]] => [piece, [{ history: [], facts: {}, form: undefined }]]),
    );
    for (let round = 0; round < MOST_ROUNDS && due.size > 0; round++) {
      const next: typeof due = new Map();
      for (const [piece, arrived] of due) {
        const taken = arrived.slice(0, Math.max(MOST_WAYS - piece.ways, 0));
        for (const walk of arrived.slice(taken.length)) this.#close(walk);
        piece.ways += taken.length;
        for (const walk of this.#walk(taken, piece.steps, piece.where)) {
          const onward = pieces.flatMap((other) => {
            const entry = other.from.find(({ checkpoint }) => piece.to.includes(textOf(checkpoint)));
            return entry ? [{ other, walk: this.#withSlots(walk, entry.slot_was_set, false) }] : [];
          });
          if (onward.length === 0) this.#close(walk);
          for (const one of onward) next.set(one.other, [...(next.get(one.other) ?? []), one.walk]);
        }
      }
      due = next;
    }
    for (const { where, ways } of pieces) {
      this.around.bot.count('story', ways > 0);
      if (ways === 0) this.around.bot.leaveOut('A story', where, 'No other story leads to its checkpoint.');
    }
  }

  #walk(from: Walk[], steps: Data[], where: string, rule?: Turn['rule']): Walk[] {
    let walks = from;
    for (const step of steps) {
      const ways = step.or ? mapsOf(step.or) : [step];
      if (ways.length > 1) for (const walk of walks.splice(MOST_WAYS)) this.#close(walk);
      walks = walks.flatMap((walk) => ways.map((way) => this.#step(walk, way, where, rule)));
    }
    return walks;
  }

  #step(walk: Walk, step: Data, where: string, rule: Turn['rule']): Walk {
    const open = (from: Walk, trigger: string, history = from.history): Turn => ({
      trigger,
      history,
      form: from.form,
      actions: [],
      facts: [],
      where,
      rule,
    });
    if (step.intent != null || step.user != null) {
      const intent = textOf(step.intent).trim() || this.around.training.intentFor(textOf(step.user));
      const asksInForm = walk.form && walk.turn && walk.turn.actions.length > 0;
      // What leads up to a rule's message is its condition, and not something to do.
      if (!walk.turn?.trigger.startsWith(afterAction('')))
        this.#close(asksInForm ? this.#act(walk, PAUSE, false) : walk);
      const heard = this.#withEntities(walk, step.entities, rule !== undefined);
      return { ...heard, history: [...walk.history, intent].slice(-MOST_HISTORY), turn: open(walk, intent) };
    }
    if ('slot_was_set' in step) return this.#withSlots(walk, step.slot_was_set, rule !== undefined);
    const last = walk.history.at(-1) ?? '';
    const followsForm = !walk.turn && this.around.domain.forms.has(last);
    const done = (): Walk => {
      const ended = { ...walk, form: undefined };
      return { ...ended, turn: open(ended, formDone(last), rule ? [] : walk.history) };
    };
    if ('active_loop' in step) {
      const form = textOf(step.active_loop);
      if (!form && followsForm) return done();
      return { ...walk, form: form || (rule && walk.history.length === 0 ? null : undefined) };
    }
    const action =
      step.bot == null ? textOf(step.action).trim() : this.around.responses.add(textOf(step.bot));
    if (!action || action === 'action_listen') return walk;
    if (this.around.domain.forms.has(action)) return this.#toForm(walk, action);
    if (followsForm) return this.#act(done(), action);
    if (walk.turn || !rule) return this.#act(walk, action);
    return { ...this.#act(walk, action), turn: open(walk, afterAction(action), []) };
  }

  /** A form waits, so the turn ends at it. One that is open asks again by itself, and reads its own answers. */
  #toForm(walk: Walk, form: string): Walk {
    const { turn } = walk;
    const isOpen = walk.form === form;
    if (isOpen && turn?.actions.length === 0) return { ...walk, history: turn.history, turn: undefined };
    const reached = this.#act(walk, form);
    this.#close(isOpen ? walk : reached);
    return { ...reached, turn: undefined };
  }

  #act(walk: Walk, action: string, isHistory = true): Walk {
    const { turn, facts } = walk;
    return {
      ...walk,
      history: isHistory ? [...walk.history, action] : walk.history,
      turn: turn && { ...turn, actions: [...turn.actions, action], facts: [...turn.facts, facts] },
    };
  }

  #close({ turn, facts }: Walk): void {
    if (turn?.actions.length) this.turns.push({ ...turn, facts: [...turn.facts, facts] });
  }

  #withSlots(walk: Walk, given: unknown, isRule: boolean): Walk {
    const facts = { ...walk.facts };
    for (const [name, value] of pairsOf(given)) {
      const slot = this.around.domain.slots.get(name);
      if (!slot?.steers) continue;
      const fact = slotFact(slot, value === undefined ? value : jsonOf(value), isRule);
      delete facts[`slot ${name}`];
      if (fact) facts[`slot ${name}`] = fact;
    }
    return { ...walk, facts };
  }

  /** Entities hold for one turn, and fill the slots that are mapped to them. */
  #withEntities(walk: Walk, given: unknown, isRule: boolean): Walk {
    const entities = listOf(given).flatMap((item) => {
      const { entity, role, group: _, value, ...short } = mapOf(item);
      const pairs = entity ? [[textOf(entity), value] as const] : pairsOf(textOf(item) || short);
      return pairs.map(([type, named]) => ({ type, role: textOf(role), value: named }));
    });
    const facts = Object.fromEntries(
      Object.entries(walk.facts).filter(([key]) => !/^(entity|value) /.test(key)),
    );
    for (const { type, role, value } of entities) {
      const subject = writePath(['entities', role || type]);
      facts[`entity ${role || type}`] = `${subject} is defined`;
      if (textOf(value))
        facts[`value ${role || type}`] = `${subject} | lower == ${constant(textOf(value).toLowerCase())}`;
    }
    const filled = [...this.around.domain.slots.values()].flatMap(({ name, mappings }) =>
      entities
        .filter(({ type, role }) =>
          mappings.some(({ entity }) => entity === (role ? `${type}:${role}` : type)),
        )
        .map(({ value }) => (value === undefined ? name : { [name]: value })),
    );
    return this.#withSlots({ ...walk, facts }, filled, isRule);
  }
}
