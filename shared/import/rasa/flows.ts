import { patternFault } from '../../bot/pattern';
import { localName } from '../../bot/schema/action-server';
import type { RawAction } from '../../bot/schema/fields';
import { ifElse } from '../branches';
import { literalData } from '../literal';
import { readCondition, variable } from './conditions';
import type { Slot } from './domain';
import { fieldOf } from './fields';
import { type Data, jsonOf, mapOf, mapsOf, pairsOf, textOf, textsOf, unique, unlessEmpty } from './loose';
import type { Item } from './project';
import { titleOf } from './responses';
import { type Around, customAction, isCustom, stepsOf } from './steps';

const MUST_MATCH = /^not\s*\(?\s*slots\.\S+\s+matches\s+["']\/?(.*?)\/?["']\s*\)?$/s;

const branchesOf = (step: Data): Data[] => mapsOf(step.next).filter((one) => 'if' in one || 'else' in one);
const targetsOf = (step: Data): unknown[] =>
  branchesOf(step).length > 0 ? branchesOf(step).map((one) => one.then ?? one.else) : [step.next];

/** Every list of steps in a flow, the nested ones included. */
function listsOf(steps: unknown): Data[][] {
  const list = mapsOf(steps);
  return list.length > 0 ? [list, ...list.flatMap(targetsOf).flatMap(listsOf)] : [];
}

/** The steps that empty what a flow and the flows that it runs have asked for, as Rasa does at its end. */
export function resetsOf(id: string, flows: Map<string, Item>, { domain }: Around): RawAction[] {
  const ids = new Set([id]);
  const names: string[] = [];
  const kept: string[] = [];
  for (const one of ids) {
    const { steps, persisted_slots } = flows.get(one)?.data ?? {};
    kept.push(...textsOf(persisted_slots));
    for (const step of listsOf(steps).flat()) {
      for (const other of textsOf(step.call ?? step.link)) ids.add(other);
      (step.reset_after_flow_ends === false ? kept : names).push(...textsOf(step.collect));
      names.push(...pairsOf(step.set_slots).map(([name]) => name));
    }
  }
  const values = unique(names)
    .filter((name) => !kept.includes(name))
    .map((name) => [name, literalData(domain.slots.get(name)?.initial ?? null)]);
  return values.length > 0 ? [{ set: Object.fromEntries(values) }] : [];
}

/** Writes a flow as a card, with one more for each step that is jumped to. */
export class FlowWriter {
  readonly #lists: Data[][];
  readonly #jumpedTo: Set<string>;
  readonly #where: string;
  #forms = 0;

  constructor(
    private readonly id: string,
    private readonly flows: Map<string, Item>,
    private readonly around: Around,
  ) {
    this.#lists = listsOf(flows.get(id)?.data.steps);
    this.#jumpedTo = new Set(this.#lists.flat().flatMap(targetsOf).map(textOf).filter(Boolean));
    this.#where = `Flow ${id} in ${flows.get(id)?.path}`;
  }

  write(): void {
    const { bot } = this.around;
    const { name, description } = this.flows.get(this.id)?.data ?? {};
    const title = titleOf(textOf(name) || this.id);
    const [first = []] = this.#lists;
    const about = textOf(description).trim() || undefined;
    bot.write(`replies/${localName(this.id)}.yaml`, { title, description: about, do: this.#from(first, 0) });
    for (const list of this.#lists)
      for (const [at, step] of list.entries()) {
        const id = textOf(step.id);
        if (this.#jumpedTo.has(id) && step !== first[0])
          bot.write(`replies/${this.#cardOf(id)}.yaml`, {
            title: `${title}: ${titleOf(id)}`,
            do: this.#from(list, at),
          });
      }
    bot.count('flow');
  }

  #cardOf(id: string): string {
    return localName(textOf(this.#lists[0]?.[0]?.id) === id ? this.id : `${this.id}_${id}`);
  }

  #from(list: Data[], first: number): RawAction[] {
    const steps: RawAction[] = [];
    let asked: Data[] = [];
    for (const [at, step] of [...list.entries()].slice(first)) {
      const following = list[at + 1];
      const isJoined = following && this.#jumpedTo.has(textOf(following.id));
      if (step.collect) asked.push(step);
      else steps.push(...this.#step(step));
      const goesOnAsking = following?.collect && !asked.some(({ collect }) => collect === following.collect);
      if (asked.length > 0 && (step.next || isJoined || !goesOnAsking)) {
        steps.push(this.#form(asked));
        asked = [];
      }
      if (step.link) break;
      if (step.next) return [...steps, ...this.#next(step)];
      if (isJoined) return [...steps, ...this.#goTo(following.id)];
    }
    return steps;
  }

  #goTo(target: unknown): RawAction[] {
    const id = textOf(target);
    if (!id) return this.#from(mapsOf(target), 0);
    if (id === 'END') return [];
    const isThere = this.#lists.flat().some((step) => textOf(step.id) === id);
    return [
      isThere ? { reply: this.#cardOf(id) } : this.#gap(`The step ${id}`, 'The flow does not have it.'),
    ];
  }

  #next(step: Data): RawAction[] {
    const branches = branchesOf(step);
    if (branches.length === 0) return this.#goTo(step.next);
    const lists = branches.map((branch) => this.#goTo(branch.then ?? branch.else));
    let steps: RawAction[] = [];
    for (const [at, branch] of [...branches.entries()].reverse()) {
      const then = lists[at] ?? [];
      const test = 'if' in branch ? readCondition(textOf(branch.if)) : 'true';
      if (test === 'true') steps = then;
      else if (test) steps = [ifElse(test, then, steps)];
      else {
        // A pattern's branches on Rasa's own context are special cases, so its usual way still holds.
        const why = 'It reads more than slots, or matches a pattern. Write it in the step below.';
        const options = this.id.startsWith('pattern_') ? { quiet: true } : { stop: true };
        const gap = this.around.bot.gap(`The condition ${branch.if}`, this.#where, why, options);
        steps = [gap, ifElse('false', then, steps)];
      }
    }
    return steps;
  }

  #gap(what: string, why: string): RawAction {
    return this.around.bot.gap(what, this.#where, why, { stop: true });
  }

  #step(step: Data): RawAction[] {
    const other = textOf(step.call ?? step.link);
    if (other === 'pattern_human_handoff' && !this.flows.has(other))
      return [{ handoff: 'A flow asked for a person.' }];
    if (other)
      return [
        this.flows.has(other)
          ? { reply: localName(other) }
          : this.#gap(
              `The call of ${other}`,
              'It is no flow of this project. Sub-agents and MCP tools need an Agent step.',
            ),
      ];
    if (step.set_slots) return [{ set: literalData(jsonOf(Object.fromEntries(pairsOf(step.set_slots)))) }];
    const action = textOf(step.action ?? step.utter);
    if (action.includes('{'))
      return [this.#gap(`The action ${action}`, 'Its name is only known as the flow runs.')];
    // A welcome is still said when the call before it fails.
    if (this.id === 'pattern_session_start' && isCustom(action, this.around.domain))
      return [customAction(action, this.around, true)];
    return action ? stepsOf(action, this.around, this.#where) : [];
  }

  #form(steps: Data[]): RawAction {
    const { domain, responses } = this.around;
    const fields = steps.map((step) => this.#field(step));
    const validators = steps
      .map(({ collect }) => `validate_${collect}`)
      .filter((name) => isCustom(name, domain));
    const asksMore = this.#lists.flat().filter(({ collect }) => collect).length > steps.length;
    const cancelled = responses.has('utter_flow_cancelled_rasa')
      ? responses.steps('utter_flow_cancelled_rasa')
      : [];
    const on_answer = steps.flatMap(({ collect }) => {
      const name = `validate_${collect}`;
      const test = `${variable(textOf(collect))} is not none`;
      return validators.includes(name) ? [ifElse(test, [customAction(name, this.around)])] : [];
    });
    return {
      form: {
        name: localName(++this.#forms === 1 ? this.id : `${this.id}_${this.#forms}`),
        fields,
        on_answer: unlessEmpty(on_answer),
        on_cancel: unlessEmpty([
          ...cancelled,
          ...(asksMore ? resetsOf(this.id, this.flows, this.around) : []),
        ]),
      },
    };
  }

  #field(step: Data): Data {
    const { domain, responses, bot } = this.around;
    const name = textOf(step.collect);
    const slot: Slot = domain.slots.get(name) ?? {
      name,
      type: 'text',
      values: [],
      initial: null,
      steers: false,
      mappings: [],
    };
    const field = fieldOf(slot, this.around, { utter: textOf(step.utter) || undefined });
    const refusals: { test: string; text: string }[] = [];
    for (const rejection of mapsOf(step.rejections)) {
      const condition = textOf(rejection.if).trim();
      const text = textOf(mapOf(responses.steps(textOf(rejection.utter))[0]).say);
      const test = readCondition(condition, (other) => (other === name ? 'value' : variable(other)));
      const pattern = MUST_MATCH.exec(condition)?.[1];
      if (test) refusals.push({ test, text: text.replaceAll(`{{ ${variable(name)} }}`, '{{ value }}') });
      else if (pattern && !patternFault(pattern))
        Object.assign(field, { type: undefined, options: undefined, pattern, retry: text || undefined });
      else
        bot.leaveOut(`The rejection ${condition}`, this.#where, `Add a check to the question for ${name}.`);
    }
    const otherwise = refusals
      .map(({ test, text }, at) => `{% ${at ? 'elif' : 'if'} ${test} %}${text}`)
      .join('');
    const check = {
      test: `not (${refusals.map(({ test }) => test).join(' or ')})`,
      otherwise: (refusals.length > 1 ? `${otherwise}{% endif %}` : refusals[0]?.text) || undefined,
    };
    return {
      ...field,
      prefill: step.ask_before_filling ? undefined : true,
      check: refusals.length > 0 ? check : undefined,
    };
  }
}
