import { readAction } from '../../bot/actions/table';
import type { Bot } from '../../bot/bot';
import { startsWith, within } from '../../bot/path';
import type { Fix, Place, Problem } from '../../bot/problem';
import { resolveQuestion } from '../../bot/routes';
import type { RawAction } from '../../bot/schema/fields';
import { type Use, usesOf } from '../../bot/uses';
import type { FileEdit } from '../edit/change-set';
import { fixOf, problemAt } from './finding';

const deletion = ({ file, path }: Place): FileEdit => ({ file, edit: { op: 'delete', path } });

/** Moves what follows an `ask` to where its answer is taken. If it has no such place, the `ask` goes. */
function waitForAnswer(bot: Bot, { place, route = bot.start }: Use, actions: RawAction[], at: number): Fix {
  const questionOf = (raw: RawAction) => {
    const action = readAction(raw);
    return action?.kind === 'ask' ? resolveQuestion(bot, route, action.options.route) : undefined;
  };
  const question = questionOf(actions[at]);
  const finishing = question?.blocks.filter((block) => block.actions.includes('exit_answer')) ?? [];
  // Beside other blocks, a keyword is the way to cancel.
  const others = finishing.filter(({ trigger }) => trigger?.kind !== 'keyword');
  const answers = (others.length > 0 ? others : finishing).filter(
    (block) => block.place.file !== place.file || !startsWith(place.path, block.place.path),
  );
  const rest = actions.slice(at + 1).map((raw) => {
    const [action, next] = [readAction(raw), questionOf(raw)];
    if (action?.kind !== 'ask' || !next) return raw;
    const { params } = action.options;
    return { ask: params ? { route: `/${next.route}`, params } : `/${next.route}` };
  });
  const [first, ...also] = [
    ...answers.flatMap((block) =>
      rest.map((value, index): FileEdit => {
        const { file, path } = within(block.place, 'do', block.actions.length + index);
        return { file, edit: { op: 'insert', path, value } };
      }),
    ),
    ...(answers.length > 0 ? rest.map(() => deletion(within(place, at + 1))) : []),
  ];
  if (first) return fixOf('Go on once the first is answered', first.file, first.edit, ...also);
  return fixOf('Remove the first question', place.file, deletion(within(place, at)).edit);
}

/** An `ask` does not wait, so a second in its list takes its place before the visitor can answer. */
export function checkAsks(bot: Bot): Problem[] {
  return usesOf(bot).flatMap((use) => {
    const actions: RawAction[] = use.shape.widget === 'actions' && Array.isArray(use.value) ? use.value : [];
    const [first, second] = actions.flatMap((raw, at) => (readAction(raw)?.kind === 'ask' ? [at] : []));
    if (first === undefined || second === undefined) return [];
    const message =
      'An "ask" does not wait, so both questions are sent at once and only this one is answered. Ask with a form, or go on from the first answer.';
    const fix = waitForAnswer(bot, use, actions, first);
    return [problemAt(bot, within(use.place, second), 'warning', 'second_ask', message, fix)];
  });
}
