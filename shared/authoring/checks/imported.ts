import { type Bot, findYamlFile } from '../../bot/bot';
import { valueAt } from '../../bot/path';
import type { Problem } from '../../bot/problem';
import { actionAt, usesOf } from '../../bot/uses';
import { groupBy } from '../../group-by';
import { fixOf, problemAt } from './finding';

function gaps(bot: Bot): Problem[] {
  return usesOf(bot).flatMap((use) => {
    const action = actionAt(use);
    if (action?.kind === 'webhook' && bot.yaml.webhook.size === 0) {
      const message = 'Still to build: the webhook has no address. Put it in webhook.yaml, as "url".';
      return problemAt(bot, use.place, 'warning', 'gap', message);
    }
    if (action?.kind !== 'gap') return [];
    const { what, why = 'Replace this step, or delete it.' } = action.options;
    return problemAt(bot, use.place, 'warning', 'gap', `Still to build: ${what || 'this step'}. ${why}`);
  });
}

/** One fix confirms every call to the same address. */
function unconfirmedAddresses(bot: Bot): Problem[] {
  const calls = usesOf(bot).flatMap(({ place: { file, path }, value }) => {
    if (path.at(-1) !== 'url') return [];
    const flag = [...path.slice(0, -1), 'unconfirmed'];
    if (valueAt(findYamlFile(bot, file)?.raw, flag) !== true) return [];
    return { url: String(value), file, edit: { op: 'delete', path: flag } as const };
  });
  return [...groupBy(calls, ({ url }) => url)].flatMap(([url, same]) => {
    const [first, ...others] = same.map(({ file, edit }) => ({ file, edit }));
    const fix = first && fixOf('Confirm this address', first.file, first.edit, ...others);
    const message = `Nothing is sent to ${url} until you confirm it. If it is yours, remove "unconfirmed".`;
    return same.map(({ file, edit }) =>
      problemAt(bot, { file, path: edit.path }, 'warning', 'unconfirmed_address', message, fix),
    );
  });
}

/** What an import has left for the bot's owner to do. */
export function checkImported(bot: Bot): Problem[] {
  return [...gaps(bot), ...unconfirmedAddresses(bot)];
}
