import type { Bot } from '../../bot/bot';
import { ownValue } from '../../json';
import { oneLine } from '../../text/wording';
import { nluFileOf, servingLocale } from '../catalog';
import { parseExample } from '../example';

const LONGEST = 40;

/** An intent as a visitor would put it: its first short example that names no value, or else its name. */
export function intentTitle(bot: Bot, intent: string, locale: string): string {
  const { intents } = nluFileOf(bot, servingLocale(bot, locale)).data;
  const example = ownValue(intents, intent)
    ?.map((source) => parseExample(source))
    .find(({ text, marks }) => marks.length === 0 && text.trim() !== '' && text.length <= LONGEST);
  const title = oneLine(example?.text ?? intent.replace(/[_-]+/g, ' '));
  return title.replace(/\p{L}/u, (letter) => letter.toUpperCase());
}
