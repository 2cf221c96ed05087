import { localName } from '../../bot/schema/action-server';
import type { RawAction } from '../../bot/schema/fields';
import { groupBy } from '../../group-by';
import { ifElse } from '../branches';
import { Names } from '../names';
import { isOneOf, variable } from './conditions';
import { Decider, type Plan } from './decide';
import { mapOf, unique } from './loose';
import type { Project } from './project';
import { type Around, DEACTIVATE, FALLBACK, PAUSE, stepsOf } from './steps';
import { formDone, TurnReader } from './turns';

interface Place {
  history: string[];
  /** The plans for the triggers that some story or rule has after this place's last action. */
  plans: Map<string, Plan>;
}

const MOST_PLACES = 5000;
const keyOf = (history: string[]): string => history.join('\n');

function endsOf(plan: Plan): string[][] {
  return plan.flatMap((step) => {
    if (step === 'no answer' || 'action' in step) return [];
    return 'test' in step ? [...endsOf(step.yes), ...endsOf(step.no)] : [step.reached];
  });
}

/**
 * The stories and rules as steps for each intent. A variable holds the place that a story has reached,
 * and places from which the bot would go on alike share one name.
 */
export class Stories {
  /** The variable, if any answer depends on the place. */
  readonly variable: string | undefined;
  readonly #decider: Decider;
  readonly #usual: Map<string, Plan>;
  readonly #places = new Map<string, Place>();
  #names = new Map<string, string | null>();

  constructor(
    project: Project,
    private readonly around: Around,
  ) {
    const reader = new TurnReader(around);
    for (const rule of project.rules) reader.readRule(rule);
    reader.readStories(project.stories);
    this.#decider = new Decider(reader.turns, around);
    const triggers = [...this.#decider.byTrigger.keys()];
    this.#usual = new Map(triggers.map((trigger) => [trigger, this.#decider.plan(trigger, [])]));
    const after = groupBy(reader.turns, ({ history }) => history.at(-1) ?? '');
    const due = [[], ...[...this.#usual.values()].flatMap(endsOf)];
    for (const history of due) {
      if (this.#places.has(keyOf(history)) || this.#places.size >= MOST_PLACES) continue;
      const own =
        history.length > 0
          ? unique(after.get(history.at(-1) ?? '')?.map(({ trigger }) => trigger) ?? [])
          : [];
      const plans = new Map(own.map((trigger) => [trigger, this.#decider.plan(trigger, history)]));
      this.#places.set(keyOf(history), { history, plans });
      due.push(...[...plans.values()].flatMap(endsOf));
    }
    this.#nameThePlaces();
    const isUsed = [...this.#names.values()].some((name) => name !== null);
    this.variable = isUsed ? new Names('story', [...around.domain.slots.keys()]).fresh('story') : undefined;
  }

  get intents(): string[] {
    return [...this.#usual.keys()].filter((trigger) => !/^(done|after) /.test(trigger));
  }

  get readsEntities(): boolean {
    const plans = [this.#usual, ...[...this.#places.values()].map(({ plans }) => plans)];
    return plans.some((one) => [...one.values()].some((plan) => this.#sign(plan).includes('entities')));
  }

  /** The intents that end or pause a form. */
  stoppersOf(form: string): string[] {
    return this.intents.filter(
      (intent) =>
        !this.around.training.needsQuestion(intent) &&
        this.#decider.byTrigger
          .get(intent)
          ?.some(
            (turn) =>
              (turn.form ?? form) === form &&
              turn.actions.some((action) => action === PAUSE || DEACTIVATE.includes(action)),
          ),
    );
  }

  /** `spoken` is the full name of a retrieval intent, and `missed` runs where no story or rule has an answer. */
  steps(trigger: string, missed: RawAction[], spoken = trigger): RawAction[] {
    return this.#byPlace(trigger, variable(this.variable ?? ''), missed, spoken);
  }

  /** A form is told where it was started from, since other stories may come and go while it waits. */
  afterForm(form: string): RawAction[] {
    return this.#byPlace(formDone(form), 'params.story', [], '');
  }

  #byPlace(trigger: string, subject: string, missed: RawAction[], spoken: string): RawAction[] {
    const usual = this.#usual.get(trigger) ?? ['no answer'];
    const otherwise = this.#write(usual, missed, spoken);
    const groups = groupBy(this.#exceptions(trigger), ({ plan }) => this.#sign(plan));
    const branches = [...groups.values()].map((places) => ({
      test: isOneOf(subject, unique(places.map(({ name }) => name))),
      steps: this.#write(places[0].plan, missed, spoken),
    }));
    const [only, another] = branches;
    if (only && !another) return [ifElse(only.test, only.steps, otherwise)];
    // Many branches read better side by side than each inside the last.
    return [...branches.map(({ test, steps }) => ifElse(test, [...steps, 'skip_rest'])), ...otherwise];
  }

  #exceptions(trigger: string): { name: string; plan: Plan }[] {
    const usual = this.#sign(this.#usual.get(trigger) ?? []);
    return [...this.#places].flatMap(([key, { plans }]) => {
      const [name, plan] = [this.#names.get(key), plans.get(trigger)];
      return name && plan && this.#sign(plan) !== usual ? { name, plan } : [];
    });
  }

  /** The same text for plans that do the same. */
  #sign(plan: Plan): string {
    const signs = plan.map((step) => {
      if (step === 'no answer') return step;
      if ('action' in step) return step.action;
      if ('reached' in step)
        return `to ${this.#names.get(keyOf(step.reached)) ?? (step.isAside ? 'same' : '')}`;
      const [then, otherwise] = [this.#sign(step.yes), this.#sign(step.no)];
      return then === otherwise ? then : `if ${step.test} (${then}) (${otherwise})`;
    });
    return signs.join(';');
  }

  /** Starts with all places as one, and splits them until those of one name go on alike. */
  #nameThePlaces(): void {
    for (let count = 1; ; ) {
      const usual = new Map([...this.#usual].map(([trigger, plan]) => [trigger, this.#sign(plan)]));
      const groups = groupBy([...this.#places], ([key, { plans }]) => {
        const signs = [...plans].map(([trigger, plan]) => [trigger, this.#sign(plan)] as const);
        const own = signs.filter(([trigger, sign]) => sign !== usual.get(trigger));
        return JSON.stringify([this.#names.get(key) ?? null, own.sort()]);
      });
      const names = new Names('step');
      this.#names = new Map(
        [...groups.values()].flatMap((group, index) => {
          const last = group[0][1].history.at(-1) ?? '';
          const name = index === 0 ? null : names.fresh(`after ${last.replace(/^(utter|action)_/, '')}`);
          return group.map(([key]) => [key, name] as const);
        }),
      );
      if (groups.size === count) return;
      count = groups.size;
    }
  }

  #write(plan: Plan, missed: RawAction[], spoken: string): RawAction[] {
    const steps: RawAction[] = [];
    let form: string | undefined;
    let mayLapse = spoken !== FALLBACK;
    for (const step of plan) {
      if (step === 'no answer') steps.push(...missed);
      else if ('action' in step) {
        if (this.around.domain.forms.has(step.action)) {
          form = step.action;
          continue;
        }
        const own = stepsOf(step.action, this.around, step.where, spoken);
        // A call that fails ends the steps, and an earlier question must lapse even then.
        if (this.variable && mayLapse && own.some((one) => mapOf(one).custom_action)) {
          steps.push({ set: { [this.variable]: null } });
          mayLapse = false;
        }
        steps.push(...own);
      } else if ('test' in step) {
        const [then = [], otherwise = []] = [step.yes, step.no].map((side) =>
          this.#write(side, missed, spoken),
        );
        if (this.#sign(step.yes) === this.#sign(step.no)) steps.push(...otherwise);
        else steps.push(ifElse(step.test, then, otherwise));
      } else {
        const story = this.#names.get(keyOf(step.reached)) ?? null;
        if (this.variable && (story || !step.isAside)) steps.push({ set: { [this.variable]: story } });
        if (!form) continue;
        const script = localName(form);
        const isTold = this.#exceptions(formDone(form)).some(({ name }) => name === story);
        steps.push({ reply: isTold ? { script, with: { story } } : script });
      }
    }
    return steps;
  }
}
