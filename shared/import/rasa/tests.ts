import { readIntentPayload } from '../../bot/intent-payload';
import { localName } from '../../bot/schema/action-server';
import { Names } from '../names';
import type { Domain } from './domain';
import { askerOf } from './fields';
import { flowStartedBy, type Start } from './flow-triggers';
import { type Data, jsonOf, mapOf, mapsOf, pairsOf, textOf, unique } from './loose';
import { readNlu } from './nlu';
import type { Item, Project } from './project';
import { PLACEHOLDER } from './responses';
import { type Around, DEACTIVATE, isCustom, responseFor } from './steps';

interface Step extends Data {
  expect: { contains?: string[]; pattern?: string[]; vars?: Data; asking?: unknown };
}

/** A test's steps, and why it stops before its source does. */
interface Converted {
  steps: Step[];
  cut?: string;
}

const NO_WORDS = 'gibberish';
const needsServer = (action: string) => `It stops before ${action}, which needs the action server.`;

/** Expects the longest fixed words of any one of the response's variants. */
function expectResponse({ expect }: Step, name: string, { responses }: Domain): void {
  const variants = (responses.get(name) ?? []).map(({ text }) => {
    const pieces = textOf(text)
      .replace(PLACEHOLDER, '\n')
      .replace(/\{%.*%\}|\{\{.*?\}\}/gs, '\n')
      .split('\n');
    return pieces.map((piece) => piece.trim()).sort((a, b) => b.length - a.length)[0] ?? '';
  });
  const [first, second] = unique(variants);
  if (!first || variants.includes('') || variants.some((words) => /\{[{%#]/.test(words))) return;
  if (second === undefined) expect.contains = [...(expect.contains ?? []), first];
  else
    expect.pattern = [
      ...(expect.pattern ?? []),
      unique(variants)
        .map((words) => words.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
        .join('|'),
    ];
}

/** The message keeps the story's intent, so that the test is of the dialogue alone. */
function messageOf(step: Data, { language, training }: Around): Step {
  const intent = textOf(step.intent).trim();
  const [example] = readNlu([{ intent: 'any', examples: [textOf(step.user).trim()] }], language).examples;
  const marked = (example?.marks ?? []).map(({ type, role, start, end }) => {
    const words = example?.text.slice(start, end) ?? '';
    return { type, role, value: training.meaningOf(words), start, end };
  });
  const listed = mapsOf(step.entities).flatMap(({ entity, value, role, ...short }) =>
    (entity ? [[entity, value]] : Object.entries(short)).map(([type, given]) => ({
      type,
      role,
      value: jsonOf(given),
    })),
  );
  const entities = marked.length > 0 ? marked : listed;
  if (intent === 'nlu_fallback')
    return { text: example?.text ?? NO_WORDS, nlu: { intent: null }, expect: {} };
  // A retrieval intent's own name does not say which of its questions was asked.
  const full = training.intentOf(example?.text ?? '');
  const pinned = full?.startsWith(`${intent}/`) ? full : intent;
  const isPinned = pinned && !training.intents.some((one) => one.startsWith(`${pinned}/`));
  return {
    text: example?.text ?? intent,
    nlu: isPinned ? { intent: pinned, entities } : undefined,
    expect: {},
  };
}

function fromStory(source: Data[], around: Around): Converted {
  const { domain } = around;
  const steps: Step[] = [];
  const vars: Data = {};
  let form: string | undefined;
  let answers = 0;
  for (const given of source) {
    const step = mapsOf(given.or)[0] ?? given;
    const last = steps.at(-1);
    const action = textOf(step.action);
    if (step.intent != null || step.user != null) {
      const isFirst = !last && Object.keys(vars).length > 0;
      steps.push({ ...(isFirst && { state: { vars } }), ...messageOf(step, around) });
      answers += Math.max(Number(form !== undefined), mapsOf(mapOf(steps.at(-1)?.nlu).entities).length);
    } else if (step.checkpoint) return { steps, cut: 'It stops at a checkpoint.' };
    else if (!last) {
      if (action && !/^action_(listen|session_start)$/.test(action))
        return { steps, cut: 'It starts with an action.' };
      for (const [name, value] of pairsOf(step.slot_was_set))
        vars[name] = jsonOf(value === undefined ? true : value);
    } else if (domain.forms.has(action)) {
      form = action;
      last.expect.asking = { form: localName(action) };
    } else if (DEACTIVATE.includes(action)) {
      form = undefined;
      last.expect.asking = null;
    } else if (isCustom(action, domain)) return { steps, cut: needsServer(action) };
    else if (form && 'active_loop' in step && !step.active_loop) {
      if (answers < (domain.forms.get(form)?.slots.length ?? 0))
        return { steps, cut: `It stops in ${form}, whose answers the story does not give.` };
      [form, answers, last.expect.asking] = [undefined, 0, null];
    } else if (step.bot) last.expect.contains = [...(last.expect.contains ?? []), textOf(step.bot).trim()];
    else if (action)
      expectResponse(last, responseFor(action, textOf(mapOf(last.nlu).intent), domain) ?? '', domain);
  }
  return { steps };
}

/** The custom action that a flow runs before it first asks something, if it does. */
function firstCall(
  id: string,
  flows: Project['flows'],
  around: Around,
  seen = new Set<string>(),
): string | undefined {
  if (seen.size === seen.add(id).size) return undefined;
  for (const step of mapsOf(flows.get(id)?.data.steps)) {
    const name = step.collect
      ? (askerOf(textOf(step.collect), undefined, around) ?? '')
      : textOf(step.action);
    const call = isCustom(name, around.domain)
      ? name
      : firstCall(textOf(step.call ?? step.link), flows, around, seen);
    if (call || step.collect) return call;
  }
  return undefined;
}

function fromTestCase(
  data: Data,
  project: Project,
  starts: Start[],
  around: Around,
  callsAfter: (slot: string) => string | undefined,
): Converted {
  const { domain } = around;
  const steps: Step[] = [];
  const fixed = pairsOf(data.fixtures).flatMap(([name]) => pairsOf(project.fixtures[name]));
  let asked: string | undefined;
  let cut: string | undefined;
  for (const source of mapsOf(data.steps)) {
    if (source.user != null) {
      if (cut) break;
      const text = textOf(source.user);
      const started = flowStartedBy(source) ?? '';
      const start =
        asked && mapsOf(source.assertions)[0]?.slot_was_set
          ? undefined
          : starts.find(({ id }) => id === started);
      const nlu = start
        ? { intent: start.intents[0] }
        : started === 'pattern_cannot_handle'
          ? { intent: null }
          : undefined;
      const state =
        steps.length === 0 && fixed.length > 0 ? { vars: jsonOf(Object.fromEntries(fixed)) } : undefined;
      const call = start ? firstCall(start.id, project.flows, around) : asked && callsAfter(asked);
      steps.push({ state, text, nlu: readIntentPayload(text) ? undefined : nlu, expect: {} });
      if (call) cut = needsServer(call);
      asked = undefined;
    }
    const last = steps.at(-1);
    const checks = source.user == null ? [source] : mapsOf(source.assertions);
    for (const check of last ? checks : []) {
      const action = textOf(check.action_executed);
      if (isCustom(action, domain)) return { steps, cut: needsServer(action) };
      // With no word of where the call comes, nothing of this turn is sure to be said before it.
      if (!last || (cut && !checks.some((one) => isCustom(textOf(one.action_executed), domain)))) continue;
      const response = textOf(mapOf(check.bot_uttered).utter_name ?? check.utter);
      expectResponse(last, response, domain);
      if (check.bot) last.expect.contains = [...(last.expect.contains ?? []), textOf(check.bot).trim()];
      if (response.startsWith('utter_ask_')) asked = response.slice('utter_ask_'.length);
    }
  }
  return { steps, cut };
}

export function writeTests(project: Project, starts: Start[], around: Around): void {
  const { bot, domain } = around;
  const names = new Names('test');
  const lists = [...project.flows.values()].map(({ data }) => mapsOf(data.steps));
  const callsAfter = (slot: string) =>
    lists
      .flatMap((list) => {
        const at = list.findIndex(({ collect }) => collect === slot);
        const rest = at < 0 ? [] : list.slice(at + 1);
        const end = rest.findIndex(({ collect }) => collect);
        return rest.slice(0, end < 0 ? undefined : end).map(({ action }) => textOf(action));
      })
      .find((action) => isCustom(action, domain));
  const write = ({ path, data }: Item, { steps, cut }: Converted) => {
    const name = textOf(data.story ?? data.test_case).trim();
    const expects = ({ expect }: Step) => Object.keys(expect).length > 0;
    const kept = steps.slice(0, steps.findLastIndex(expects) + 1);
    const where = `Test "${name}" in ${path}`;
    bot.count('test', kept.length > 0);
    if (kept.length === 0)
      return bot.leaveOut('A test', where, cut ?? 'It expects nothing that can be checked here.');
    if (cut) bot.leaveOut('The rest of a test', where, cut);
    const written = kept.map((step) => ({ ...step, expect: expects(step) ? step.expect : undefined }));
    bot.write(`tests/${names.fresh(name)}.yaml`, {
      name: cut ? `${name} (first part only)` : name,
      description: cut,
      steps: written,
    });
  };
  for (const story of project.testStories) write(story, fromStory(mapsOf(story.data.steps), around));
  for (const test of project.testCases)
    write(test, fromTestCase(test.data, project, starts, around, callsAfter));
}
