import { localName } from '../../bot/schema/action-server';
import { groupBy } from '../../group-by';
import { isOneOf } from './conditions';
import { unique } from './loose';
import { type Around, FALLBACK, PAUSE } from './steps';
import { afterAction, type Turn } from './turns';

/** What the bot does about a message, before the places in the stories have names. */
export type Plan = (
  | { action: string; where: string }
  | { test: string; yes: Plan; no: Plan }
  /** The turn ends with this much of the conversation known. The fallback leaves the stories where they were. */
  | { reached: string[]; isAside: boolean }
  | 'no answer'
)[];

const MOST_FOLLOW_UPS = 5;

function sharedEnding(a: string[], b: string[]): number {
  let length = 0;
  while (length < a.length && length < b.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}

const actionsOf = ({ actions }: Turn): string => actions.join('\n');
const largest = <Item>(groups: Iterable<Item[]>): Item[] =>
  [...groups].sort((a, b) => b.length - a.length)[0] ?? [];

/** A rule's conditions. Those on an entity's value count only to tell rules apart. */
const conditionsOf = ({ facts: [first = {}] }: Turn): string[] =>
  Object.entries(first).flatMap(([key, test]) => (key.startsWith('value ') ? [] : test));

/**
 * Chooses as Rasa's policies do: a rule that applies comes first, and then the stories whose
 * beginnings share the longest ending with the conversation.
 */
export class Decider {
  readonly byTrigger: Map<string, Turn[]>;

  constructor(
    turns: Turn[],
    private readonly around: Around,
  ) {
    const distinct = new Map(turns.map((turn) => [JSON.stringify({ ...turn, where: '' }), turn]));
    this.byTrigger = groupBy([...distinct.values()], ({ trigger }) => trigger);
  }

  plan(trigger: string, history: string[]): Plan {
    const turns = this.byTrigger.get(trigger) ?? [];
    let plan = this.#inForm(trigger, history, undefined) ?? ['no answer'];
    const forms = unique(turns.flatMap(({ form }) => form ?? []));
    const fit = (some: Turn[]) =>
      some.reduce((most, turn) => Math.max(most, sharedEnding(turn.history, history)), 0);
    for (const form of forms) {
      // A history that fits another form better was not made in this one.
      const isOwn = fit(turns.filter((turn) => turn.form === form)) === fit(turns);
      const own = this.#inForm(trigger, isOwn ? history : [], form);
      if (own) plan = [{ test: isOneOf('asking.form', [localName(form)]), yes: own, no: plan }];
    }
    return plan;
  }

  #inForm(trigger: string, history: string[], form: string | undefined): Plan | undefined {
    const all = this.byTrigger.get(trigger) ?? [];
    const told = all.filter((turn) => !turn.rule);
    const { stories, known } = this.#closest(trigger, told, history, form);
    const rules = all.filter(
      (turn) =>
        turn.rule &&
        (turn.form === undefined || (turn.form ?? undefined) === form) &&
        sharedEnding(turn.history, history) === turn.history.length,
    );
    const start = (length: number) => [
      ...history.slice(history.length - length),
      ...(trigger.includes(' ') ? [] : [trigger]),
    ];
    const byStories = stories.length > 0 ? this.#tree(stories, 0, start(known), false, 0) : undefined;
    return this.#byRules(rules, byStories, (group) => {
      const [rule] = group;
      const alike = stories.filter(
        (story) => rule && `${actionsOf(story)}\n`.startsWith(`${actionsOf(rule)}\n`),
      );
      const length = Math.max(alike.length > 0 ? known : 0, rule?.history.length ?? 0);
      const isAside = trigger === FALLBACK && told.length === 0 && length === 0;
      return this.#tree(rule?.rule?.goesOn && alike.length > 0 ? alike : group, 0, start(length), isAside, 0);
    });
  }

  /** The rule with the most conditions is tried first. */
  #byRules(rules: Turn[], otherwise: Plan | undefined, planOf: (group: Turn[]) => Plan): Plan | undefined {
    const weight = (turn: Turn) =>
      turn.history.length * 100 + conditionsOf(turn).length * 2 + Number(!!turn.form);
    const sorted = rules.toSorted((a, b) => weight(a) - weight(b));
    let plan = otherwise;
    for (const group of groupBy(sorted, (turn) => `${weight(turn)} ${conditionsOf(turn)}`).values()) {
      const test = conditionsOf(group[0]).join(' and ');
      plan = test ? [{ test, yes: planOf(group), no: plan ?? ['no answer'] }] : planOf(group);
    }
    return plan;
  }

  #closest(
    trigger: string,
    told: Turn[],
    history: string[],
    form: string | undefined,
  ): { stories: Turn[]; known: number } {
    const here = told.filter((turn) => (turn.form ?? undefined) === form);
    const score = (turn: Turn) => {
      const shared = sharedEnding(turn.history, history);
      return shared + (shared === turn.history.length ? 0.5 : 0);
    };
    const best = here.reduce((most, turn) => Math.max(most, score(turn)), 0);
    const closest = here.filter((turn) => score(turn) === best);
    if (best >= 1) return { stories: closest, known: Math.floor(best) };
    if (!trigger.includes(' ') && this.around.training.needsQuestion(trigger))
      return { stories: best > 0 ? closest : [], known: 0 };
    // Out of its place, an intent gets its usual answer, unless a slot or an entity calls for another.
    const isInterlude = (turn: Turn) => turn.actions.every((action) => action.startsWith('utter_'));
    const pool = here.length > 0 || form ? here : told.filter(isInterlude);
    if (best === 0) return { stories: pool, known: 0 };
    const usual = new Set(closest.flatMap(conditionsOf));
    const firsts = new Set(closest.map(({ actions }) => actions[0]));
    const calledFor = (turn: Turn) =>
      !firsts.has(turn.actions[0]) && conditionsOf(turn).some((test) => !usual.has(test));
    return { stories: [...closest, ...pool.filter(calledFor)], known: 0 };
  }

  #tree(turns: Turn[], at: number, history: string[], isAside: boolean, depth: number): Plan {
    const groups = groupBy(turns, ({ actions }) => actions[at] ?? '');
    const split = groups.size > 1 ? splitOf(turns, at) : undefined;
    if (split) {
      const [then, rest] = [split.holding, split.others].map((side) =>
        this.#tree(side, at, history, isAside, depth),
      );
      const { test, lastTest } = split;
      const otherwise: Plan =
        lastTest && rest ? [{ test: lastTest, yes: rest, no: at === 0 ? ['no answer'] : [] }] : (rest ?? []);
      return [{ test, yes: then ?? [], no: otherwise }];
    }
    // A story that stops here may only have been cut short.
    if (groups.size > 1) groups.delete('');
    const chosen = largest(groups.values());
    const [{ actions = [], where = '' } = {}] = chosen;
    const action = actions[at];
    if (action !== undefined) {
      const next = action === PAUSE ? history : [...history, action];
      return [{ action, where }, ...this.#tree(chosen, at + 1, next, isAside, depth)];
    }
    const end: Plan = [{ reached: history, isAside }];
    const followUps =
      depth < MOST_FOLLOW_UPS ? (this.byTrigger.get(afterAction(history.at(-1) ?? '')) ?? []) : [];
    return this.#byRules(followUps, end, (group) => this.#tree(group, 0, history, isAside, depth + 1)) ?? end;
  }
}

/** Of equally good conditions, first comes a slot that every turn names, and then an entity of this message. */
function doubtOf(key: string, isShared: boolean): number {
  if (key.startsWith('slot ')) return isShared ? 0 : 0.4;
  return key.startsWith('value ') ? 0.6 : 0.2;
}

/** The condition that best tells apart turns that go different ways. */
function splitOf(turns: Turn[], at: number) {
  const ways = (side: Turn[]) => new Set(side.map(({ actions }) => actions[at])).size;
  const facts = new Map(
    turns.flatMap((turn) => Object.entries(turn.facts[at] ?? {}).map(([key, test]) => [test, key])),
  );
  const splits = [...facts].flatMap(([test, key]) => {
    const holding = turns.filter((turn) => turn.facts[at]?.[key] === test);
    const others = turns.filter((turn) => !holding.includes(turn));
    const isShared = others.every((turn) => turn.facts[at]?.[key]);
    const cost = ways(holding) + ways(others) + doubtOf(key, isShared);
    const isUseful = others.length > 0 && Math.min(ways(holding), ways(others)) < ways(turns);
    // A value that no story has must not get the answer of the last one listed.
    const [lastTest, another] = unique(others.map((turn) => turn.facts[at]?.[key]));
    const isLast = isShared && !another && !/== (true|false)$/.test(test);
    return isUseful ? [{ test, holding, others, cost, lastTest: isLast ? lastTest : undefined }] : [];
  });
  return splits.reverse().sort((a, b) => a.cost - b.cost)[0];
}
