import { localName } from '../../bot/schema/action-server';
import type { RawAction } from '../../bot/schema/fields';
import { suggestionWordsFor } from '../../nlu/languages/intents';
import { ifElse } from '../branches';
import { literal } from '../literal';
import { readCondition } from './conditions';
import { FlowWriter, resetsOf } from './flows';
import { type Data, mapOf, mapsOf, textOf, textsOf, unique } from './loose';
import type { Project } from './project';
import { titleOf } from './responses';
import { type Around, notUnderstood } from './steps';

/** Rasa's other patterns repair a conversation, which forms here do by themselves. */
const PATTERNS = [
  'pattern_session_start',
  'pattern_completed',
  'pattern_cannot_handle',
  'pattern_human_handoff',
];
const MOST_IN_A_MENU = 8;

/** "This flow lets users", "Help the customer to" and their like, which no visitor says. */
const LEAD_IN =
  /^(?:(?:this|the) (?:flow|skill) (?:is (?:called|used|triggered) )?)?(?:(?:lets?|allows?|helps?|enables?|guides?|assists?|when|if) (?:an? |the )?(?:users?|customers?) (?:to |with |through |in |asks? (?:to |for )?|wants? to )?|flow (?:for|to) )?/i;

export interface Start {
  id: string;
  intents: string[];
  steps: RawAction[];
}

/** The flow that a step of an end-to-end test expects its message to start. */
export function flowStartedBy(step: Data): string | undefined {
  const [started] = mapsOf(step.assertions).flatMap(({ flow_started }) => flow_started ?? []);
  return textsOf(mapOf(started).flow_ids ?? started)[0];
}

function examplesOf(id: string, { flows, testCases }: Project): string[] {
  const { name, description } = flows.get(id)?.data ?? {};
  const described = textOf(description)
    .split(/(?<=[.!?])\s+|(?<=[。！？])/)
    .slice(0, 1)
    .map((sentence) =>
      sentence
        .replace(/\s+/g, ' ')
        .trim()
        .replace(LEAD_IN, '')
        .replace(/\b(their|his or her|the user's|a user's)\b/gi, 'my'),
    );
  const tested = testCases
    .flatMap(({ data }) => mapsOf(data.steps))
    .filter((step) => flowStartedBy(step) === id && !mapsOf(step.assertions)[0]?.slot_was_set)
    .map(({ user }) => textOf(user).trim());
  const texts = [titleOf(textOf(name) || id), titleOf(id), ...described, ...tested];
  return unique(texts).filter((text) => text && !text.startsWith('/'));
}

/** Writes the flows, and gives those that a message can start. */
export function writeFlows(project: Project, around: Around): Start[] {
  const { flows } = project;
  const { bot, training, responses } = around;
  const said = responses.has('utter_can_do_something_else')
    ? responses.steps('utter_can_do_something_else')
    : [];
  const hasEnding = mapsOf(flows.get('pattern_completed')?.data.steps).some(
    (step) => !step.noop || step.next !== 'END',
  );
  const ending = hasEnding ? [{ reply: 'pattern_completed' }] : flows.has('pattern_completed') ? [] : said;
  return [...flows].flatMap(([id, { path, data }]) => {
    const where = `Flow ${id} in ${path}`;
    if (id === 'pattern_completed' && !hasEnding) return [];
    // The fallback searches the documents.
    if (id === 'pattern_search' && around.index && mapsOf(data.steps).length === 1) return [];
    if (id.startsWith('pattern_') && !PATTERNS.includes(id)) {
      bot.leaveOut(
        `The pattern ${id}`,
        where,
        'Forms deal with corrections, interruptions and cancelling in their own way.',
      );
      return [];
    }
    new FlowWriter(id, flows, around).write();
    const guard = data.if == null ? 'true' : readCondition(textOf(data.if));
    if (guard === undefined)
      bot.leaveOut(`The guard ${data.if}`, where, 'It reads more than slots, so no message starts the flow.');
    if (id.startsWith('pattern_') || guard === undefined || guard === 'false') return [];
    const intents = mapsOf(data.nlu_trigger).flatMap(({ intent }) => textsOf(mapOf(intent).name ?? intent));
    if (!intents.some((intent) => training.intents.includes(intent))) {
      training.teach(id, examplesOf(id, project));
      intents.push(id);
    }
    const then = [
      { reply: localName(id) },
      ...resetsOf(id, flows, around),
      ...(data.run_pattern_completed === false ? [] : ending),
    ];
    return {
      id,
      intents,
      steps: guard === 'true' ? then : [ifElse(guard, then, ['continue'])],
    };
  });
}

/** For a message that no intent takes: a model picks a flow if there is one, and then come the documents and a menu. */
export function flowFallback(starts: Start[], { flows }: Project, around: Around): RawAction[] {
  const { bot, index } = around;
  const about = (id: string) => flows.get(id)?.data ?? {};
  const sorry = flows.has('pattern_cannot_handle')
    ? [{ reply: 'pattern_cannot_handle' }]
    : notUnderstood(around, 'utter_cannot_handle');
  const options = starts
    .filter(({ id }) => mapsOf(about(id).steps).some((step) => step.collect || step.call))
    .slice(0, MOST_IN_A_MENU)
    .map(({ id, intents }) => ({
      title: literal(titleOf(textOf(about(id).name) || id)),
      payload: `/${intents[0]}`,
    }));
  const unsure = {
    did_you_mean: {
      otherwise: [
        ...(sorry.length ? sorry : [{ say: suggestionWordsFor(around.language).rephrase }]),
        ...(options.length ? [{ quick_replies: { options } }] : []),
      ],
    },
  };
  const noFlow = index
    ? [{ answer_from: { index, on_not_found: [unsure], on_small_talk: unsure.did_you_mean.otherwise } }]
    : [unsure];
  bot.write('replies/no_flow_fits.yaml', { title: 'No flow fits', do: noFlow });
  bot.need(
    'Optional: a model. With none, a flow starts only at words near its name, its description or its tests; teach it more under Language.',
  );
  const labels = starts.map(({ id, steps }) => [
    id,
    { description: textOf(about(id).description).trim() || undefined, do: steps },
  ]);
  const otherwise = [{ reply: 'no_flow_fits' }];
  return [{ classify: { labels: Object.fromEntries(labels), otherwise, on_error: otherwise } }];
}
