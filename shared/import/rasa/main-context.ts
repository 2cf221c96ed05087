import type { RawAction } from '../../bot/schema/fields';
import { groupBy } from '../../group-by';
import { listed } from '../../text/wording';
import { ifElse } from '../branches';
import { Names } from '../names';
import { flowFallback, type Start } from './flow-triggers';
import { type Data, mapsOf, textsOf, unique, unlessEmpty } from './loose';
import type { Project } from './project';
import { titleOf } from './responses';
import { slotSteps } from './slots';
import { type Around, customAction, FALLBACK, isCustom, notUnderstood, stepsOf } from './steps';
import type { Stories } from './stories';

const SECOND_BEST = 0.2;
/** Steps that take more characters than this get a card of their own. */
const LONGEST_IN_A_BLOCK = 400;

function sessionStart({ flows }: Project, around: Around): RawAction[] {
  const own = isCustom('action_session_start', around.domain)
    ? [customAction('action_session_start', around, true)]
    : [];
  return [...own, ...(flows.has('pattern_session_start') ? [{ reply: 'pattern_session_start' }] : [])];
}

function answersOf(
  project: Project,
  stories: Stories,
  starts: Start[],
  around: Around,
): Map<string, RawAction[]> {
  const { training, responses, bot, domain } = around;
  const answers = new Map<string, RawAction[]>();
  for (const intent of stories.intents.filter((one) => one !== FALLBACK)) {
    const retrieved = training.intents.filter(
      (one) => one.startsWith(`${intent}/`) && !stories.intents.includes(one),
    );
    const spoken =
      retrieved.length === 0 || training.intents.includes(intent) ? [intent, ...retrieved] : retrieved;
    for (const one of spoken) answers.set(one, stories.steps(intent, ['continue'], one));
  }
  for (const { intents, steps } of starts) for (const intent of intents) answers.set(intent, steps);
  if (project.rules.length + project.stories.length + project.flows.size === 0) {
    bot.leaveOut(
      'The dialogue',
      'data',
      'There are no rules, stories or flows. An intent gets the response of its own name, if there is one.',
    );
    for (const intent of training.intents.filter((one) => responses.has(`utter_${one}`)))
      answers.set(intent, responses.steps(`utter_${intent}`));
  }
  const inMappings = [...domain.slots.values()].flatMap(({ mappings }) =>
    mappings.flatMap(({ intents }) => intents),
  );
  const isAnswered = (intent: string) =>
    answers.has(intent) ||
    inMappings.includes(intent) ||
    training.needsQuestion(intent) ||
    ['restart', 'session_start', FALLBACK].includes(intent);
  for (const _ of training.intents) bot.count('intent');
  const unanswered = training.intents.filter((intent) => !isAnswered(intent));
  if (unanswered.length > 0)
    bot.leaveOut(
      `An answer to ${listed(unanswered)}`,
      'NLU data',
      'No rule, story or flow has one, so the fallback answers.',
    );
  return answers;
}

/** Writes the one context, and gives the intents that it answers. */
export function writeMainContext(
  project: Project,
  stories: Stories,
  starts: Start[],
  around: Around,
): string[] {
  const { bot, domain, responses } = around;
  const answers = answersOf(project, stories, starts, around);
  const opening = sessionStart(project, around);
  const welcome = ['utter_greet', 'utter_welcome']
    .filter((name) => responses.has(name))
    .slice(0, 1)
    .flatMap((name) => responses.steps(name));
  const again = project.flows.has('pattern_session_start') ? opening : [...opening, ...welcome];
  if (!answers.has('restart'))
    answers.set('restart', [
      ...stepsOf('action_restart', around, 'restart'),
      ...(responses.has('utter_restart') ? opening : again),
    ]);
  if (!answers.has('session_start')) answers.set('session_start', ['cancel_form', ...again]);

  const cards = new Names('intent');
  const groups = groupBy([...answers], ([, steps]) => JSON.stringify(steps));
  const blocks: Data[] = [...groups].map(([written, group]) => {
    const intents = group.map(([intent]) => intent);
    const [[first, steps]] = group;
    const when = { intent: intents.length > 1 ? intents : first };
    if (written.length <= LONGEST_IN_A_BLOCK || (steps.length === 1 && !written.startsWith('[{"if"')))
      return { when, do: steps };
    const card = cards.fresh(`on ${first}`);
    bot.write(`replies/${card}.yaml`, { title: titleOf(first), do: steps });
    return { when, do: [{ reply: card }] };
  });

  const [named = 'action_default_fallback'] = mapsOf(project.config.policies).flatMap((policy) =>
    textsOf(policy.core_fallback_action_name),
  );
  const isOwn = isCustom(named, domain) || responses.has(named);
  const hidden = stories.intents.filter((intent) => around.training.needsQuestion(intent));
  const titles = hidden.length > 0 ? Object.fromEntries(hidden.map((intent) => [intent, ''])) : undefined;
  const usual = (): RawAction[] => {
    if (starts.length > 0) return flowFallback(starts, project, around);
    if (isOwn) return stepsOf(named, around, 'config.yml');
    if (responses.has('utter_default')) return notUnderstood(around);
    return [{ did_you_mean: { titles, otherwise: unlessEmpty(notUnderstood(around)) } }];
  };
  const fallback = stories.intents.includes(FALLBACK) ? stories.steps(FALLBACK, usual()) : undefined;
  // A message that was taken for a bare value with no question open may well have meant the next best intent.
  const secondBest = { did_you_mean: { titles, min_confidence: SECOND_BEST, otherwise: fallback } };
  const steps = fallback && titles ? [ifElse('intent', [secondBest], fallback)] : (fallback ?? usual());
  blocks.push({ when: 'everything_else', do: steps });

  const begin = [{ set: { session_started: true } }, ...opening];
  if (opening.length > 0) blocks.unshift({ when: 'chat_opened', do: begin });
  const before = [
    // A messaging app cannot open a chat, so there the first message does.
    ...(opening.length > 0 ? [ifElse('text and first_turn and not vars.session_started', begin)] : []),
    ...slotSteps(around, stories.readsEntities),
  ];
  bot.write('contexts/main.yaml', { before_blocks: unlessEmpty(before), blocks });
  return unique([...answers.keys()]);
}
