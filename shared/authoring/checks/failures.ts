import { type Action, readAction } from '../../bot/actions/table';
import type { Bot } from '../../bot/bot';
import { flatten } from '../../bot/graph/summary';
import { within } from '../../bot/path';
import type { Problem } from '../../bot/problem';
import { resolveScript } from '../../bot/routes';
import type { RawAction } from '../../bot/schema/fields';
import { scriptActions, scriptsRunBy } from '../../bot/scripts';
import { usesOf } from '../../bot/uses';
import { withoutVars } from '../../bot/variable-name';
import { fixOf, problemAt } from './finding';

/** A text that opens with a question, such as "Anything else?", fits a failure too. */
const OPENS_WITH_QUESTION = /^([^.!\n{]|\{\{.*?\}\})*[?？]/;

/** Every step that a list may run, in its branches and in the cards that it goes on to. */
function stepsUnder(bot: Bot, route: string, actions: readonly RawAction[]): Action[] {
  return flatten([...actions, ...scriptsRunBy(bot, route, actions).flatMap(scriptActions)]);
}

const inVars = (name: string): string => `vars.${withoutVars(name)}`;

const stops = (steps: Action[]): boolean => steps.some(({ kind }) => kind === 'skip_rest');

/** The first text that is sure to be sent by a list. One behind a condition may well depend on the failure. */
function firstText(
  bot: Bot,
  route: string,
  actions: readonly RawAction[],
  seen: Set<string>,
): string | undefined {
  for (const raw of actions) {
    const action = readAction(raw);
    if (!action) continue;
    const name = action.kind === 'reply' ? resolveScript(bot, route, action.options.script) : undefined;
    const script = name === undefined || seen.has(name) ? undefined : bot.yaml.script.get(name);
    const own = 'text' in action.options ? action.options.text : undefined;
    const text = script ? firstText(bot, route, scriptActions(script), seen.add(script.name)) : own;
    if (text) return String(text);
    if (stops(stepsUnder(bot, route, [raw]))) break;
  }
  return undefined;
}

/** A list goes on after `on_error`, so the visitor is told of the failure and then of the success. */
export function checkFailures(bot: Bot): Problem[] {
  return usesOf(bot).flatMap(({ shape, value, place, route = bot.start }) => {
    const actions: RawAction[] = shape.widget === 'actions' && Array.isArray(value) ? value : [];
    return actions.flatMap((raw, at) => {
      const action = readAction(raw);
      if (action?.kind !== 'http' || !action.options.on_error?.length) return [];
      const { on_error: onError, into } = action.options;
      const steps = stepsUnder(bot, route, onError);
      const text = stops(steps) ? undefined : firstText(bot, route, actions.slice(at + 1), new Set());
      if (text === undefined || OPENS_WITH_QUESTION.test(text)) return [];
      // A failure that sets the response, or a variable that the text reads, is meant to go on.
      const set = steps.flatMap(({ kind, options }) => (kind === 'set' ? Object.keys(options.values) : []));
      if (set.map(inVars).some((name) => name === inVars(into) || text.includes(name))) return [];
      const list = within(place, at, 'http', 'on_error');
      const { file, path } = within(list, onError.length);
      const fix = fixOf('Stop after the failure', file, { op: 'insert', path, value: 'skip_rest' });
      const message = 'If this web call fails, the message after it is still sent, as if it had worked.';
      return problemAt(bot, list, 'warning', 'failure_goes_on', message, fix);
    });
  });
}
