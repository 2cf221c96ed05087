import { actionKinds, readAction } from '../../bot/actions/table';
import { FALLBACK } from '../../bot/blank';
import { blockTableOf } from '../../bot/block-table';
import { type Bot, findYamlFile, settingsFile } from '../../bot/bot';
import type { Context } from '../../bot/contexts';
import { within } from '../../bot/path';
import type { Fix, Problem } from '../../bot/problem';
import { routeTarget } from '../../bot/routes';
import type { RawAction } from '../../bot/schema/fields';
import { UNKNOWN_STORY } from '../../bot/stories';
import { usesOf } from '../../bot/uses';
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

/** Falling back helps only if the start context has an answer, so a silent one is given a fallback too. */
function fixFor(bot: Bot, silentStart: Context | undefined): Fix {
  const setting = { op: 'set', path: ['fall_back_to_start'], value: true } as const;
  if (!silentStart) return fixOf('Fall back to the start context', settingsFile(bot), setting);
  const { place, blocks, route } = silentStart;
  return fixOf(`Add a fallback to ${route}, for every context`, settingsFile(bot), setting, {
    file: place.file,
    edit: { op: 'insert', path: [...place.path, 'blocks', blocks.length], value: FALLBACK },
  });
}

function checkSilence(bot: Bot): Problem[] {
  if (bot.settings.fall_back_to_start) return [];
  const silent = silentContexts(bot);
  const start = silent.find(({ route }) => route === bot.start);
  return silent.map((context) => {
    const remedy = context === start ? '' : ', or set "fall_back_to_start: true" in the settings';
    const message = `A text that no block of ${context.route} takes gets no reply. Add an "everything_else" block${remedy}.`;
    return problemAt(bot, context.place, 'warning', 'silent_context', message, fixFor(bot, start));
  });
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
  return [...checkSilence(bot), ...misplacedWelcomes(bot)];
}
