import { actionKinds, readAction } from '../../bot/actions/table';
import { FALLBACK } from '../../bot/blank';
import { blockTableOf } from '../../bot/block-table';
import { type Bot, findYamlFile, settingsFile } from '../../bot/bot';
import type { Context } from '../../bot/contexts';
import { within } from '../../bot/path';
import type { Fix, Place, Problem } from '../../bot/problem';
import { routeTarget } from '../../bot/routes';
import type { RawAction } from '../../bot/schema/fields';
import { UNKNOWN_STORY } from '../../bot/stories';
import { isTemplated, usesOf } from '../../bot/uses';
import { hasWelcome } from '../../bot/welcome';
import type { FileEdit } from '../edit/change-set';
import { matches } from './blocks';
import { fixOf, problemAt } from './finding';
import { restingRoutes } from './reach';

const ANY_TEXTS = ['qwerty', 'a b c', '7'];
const MOVES_ON = ['change_to', 'ask', 'exit_context', 'exit_answer'];
const ANSWERS = [
  'delegate_to',
  'reply',
  'answer_from',
  'generate',
  'agent',
  'assistant',
  'did_you_mean',
  'handoff',
];

const kindsOf = (actions: readonly RawAction[] = []) => actions.flatMap((raw) => readAction(raw)?.kind ?? []);

function alwaysReplies(actions: readonly RawAction[] | undefined): boolean {
  return kindsOf(actions).some(
    (kind) => ANSWERS.includes(kind) || (actionKinds[kind].group === 'reply' && kind !== 'typing'),
  );
}

function answersAnyText(bot: Bot, context: Context): boolean {
  const table = blockTableOf(context);
  const actionsOf = (kind: 'before_anything' | 'any_text' | 'after_all') =>
    table.get(kind)?.get('')?.block.actions;
  const patterns = [...(table.get('regular_expression')?.keys() ?? [])];
  const hooks = [bot.settings, context.data].flatMap((owner) => [owner.before_blocks, owner.after_blocks]);
  return (
    table.has('everything_else') ||
    actionsOf('any_text')?.includes('continue') === false ||
    patterns.some((pattern) => ANY_TEXTS.every((text) => matches(pattern, text))) ||
    [...hooks, actionsOf('before_anything'), actionsOf('any_text'), actionsOf('after_all')].some(
      alwaysReplies,
    )
  );
}

function silentContexts(bot: Bot): Context[] {
  const asks = usesOf(bot).filter(({ action, shape }) => action === 'ask' && shape.refers === 'route');
  // Stories stand aside while a question waits for its answer.
  const questions = new Set(asks.map((use) => routeTarget(bot, String(use.value), use)));
  return [...restingRoutes(bot)]
    .flatMap((route) => bot.contexts.get(route) ?? [])
    .filter((context) => {
      const isUnread = findYamlFile(bot, context.place.file)?.data === undefined;
      const isPassedThrough =
        context.route !== bot.start && kindsOf(context.data.on_enter).some((kind) => MOVES_ON.includes(kind));
      const hasStory = bot.yaml.story.has(UNKNOWN_STORY) && !questions.has(context);
      return !isUnread && !isPassedThrough && !hasStory && !answersAnyText(bot, context);
    });
}

function addFallback({ place, blocks }: Context): FileEdit {
  return {
    file: place.file,
    edit: { op: 'insert', path: [...place.path, 'blocks', blocks.length], value: FALLBACK },
  };
}

/** Falling back helps only if the start context has an answer, so a silent one is given a fallback too. */
function fixFor(bot: Bot, silentStart: Context | undefined): Fix {
  const setting = { op: 'set', path: ['fall_back_to_start'], value: true } as const;
  if (!silentStart) return fixOf('Fall back to the start context', settingsFile(bot), setting);
  const label = `Add a fallback to ${silentStart.route}, for every context`;
  const fallback = addFallback(silentStart);
  return bot.settings.fall_back_to_start
    ? fixOf(label, fallback.file, fallback.edit)
    : fixOf(label, settingsFile(bot), setting, fallback);
}

function checkSilence(bot: Bot): Problem[] {
  const silent = silentContexts(bot);
  const start = silent.find(({ route }) => route === bot.start);
  // Where messages fall back, the start context alone decides whether one goes unanswered.
  return silent
    .filter((context) => context === start || !bot.settings.fall_back_to_start)
    .map((context) => {
      const remedy = context === start ? '' : ', or set "fall_back_to_start: true" in the settings';
      const message = `A text that no block of ${context.route} takes gets no reply. Add an "everything_else" block${remedy}.`;
      return problemAt(bot, context.place, 'warning', 'silent_context', message, fixFor(bot, start));
    });
}

function emptyFallbacks(bot: Bot): Problem[] {
  return [...bot.contexts.values()].flatMap(({ route, blocks }) =>
    blocks
      .filter(({ trigger, actions }) => trigger?.kind === 'everything_else' && actions.length === 0)
      .map(({ place }) => {
        const message = `The fallback of ${route} has no steps, so what it takes gets no reply.`;
        const edit = { op: 'set', path: [...place.path, 'do'], value: FALLBACK.do } as const;
        return problemAt(
          bot,
          place,
          'warning',
          'silent_context',
          message,
          fixOf('Add a reply', place.file, edit),
        );
      }),
  );
}

/** Deletes what stands at a place, and has the start context run these actions when the chat opens. */
export function moveToWelcome(bot: Bot, from: Place, actions: readonly RawAction[]): Fix {
  const { file, path } = bot.contexts.get(bot.start)?.place ?? {
    file: `contexts/${bot.start}.yaml`,
    path: [],
  };
  const welcome = { when: 'chat_opened', do: actions };
  return fixOf(
    'Make it the welcome',
    file,
    { op: 'insert', path: [...path, 'blocks', 0], value: welcome },
    { file: from.file, edit: { op: 'delete', path: from.path } },
  );
}

/** Nobody enters the start context by opening the chat. Where a move leads there, its `on_enter` has a use. */
function mistakenWelcome(bot: Bot): Problem[] {
  const start = bot.contexts.get(bot.start);
  const actions = start?.data.on_enter ?? [];
  if (!start || actions.length === 0 || hasWelcome(bot)) return [];
  const isEntered = usesOf(bot).some(
    (use) =>
      use.action === 'change_to' &&
      use.shape.refers === 'route' &&
      (isTemplated(String(use.value)) || routeTarget(bot, String(use.value), use) === start),
  );
  if (isEntered) return [];
  const place = within(start.place, 'on_enter');
  const message =
    '"on_enter" does not run when the chat opens, so nobody sees this. A welcome is a "chat_opened" block.';
  return [problemAt(bot, place, 'warning', 'mistaken_welcome', message, moveToWelcome(bot, place, actions))];
}

function misplacedWelcomes(bot: Bot): Problem[] {
  const message = `Only the start context, ${bot.start}, can welcome a visitor, so this block never runs.`;
  return [...bot.contexts.values()]
    .flatMap(({ route, blocks }) => (route === bot.start ? [] : blocks))
    .filter(({ trigger }) => trigger?.kind === 'chat_opened')
    .map(({ place }) => problemAt(bot, within(place, 'when'), 'warning', 'hidden_block', message));
}

/** What would leave a visitor with no welcome or no reply. */
export function checkStart(bot: Bot): Problem[] {
  return [...checkSilence(bot), ...emptyFallbacks(bot), ...mistakenWelcome(bot), ...misplacedWelcomes(bot)];
}
