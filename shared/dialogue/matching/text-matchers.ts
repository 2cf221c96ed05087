import type { Bot } from '../../bot/bot';
import { within } from '../../bot/path';
import { findMatches } from '../../bot/pattern';
import { visitorTexts } from '../../bot/translation/texts';
import { comparableKey } from '../../bot/triggers';
import { cachedBy } from '../../cache';
import { findNumbers } from '../../text/numbers';
import { withoutEndMarks } from '../../text/typing';
import { ActionError, type Frame } from '../frame';
import { attempt, entriesOf, findEntry, type Matcher, miss, runBlock } from '../matcher';

export const tryPatterns: Matcher = async (frame) => {
  const { text } = frame.run.message;
  if (text === undefined) return false;
  for (const [pattern, entry] of entriesOf(frame, 'regular_expression') ?? []) {
    const { place } = entry.block;
    let found: ReturnType<typeof findMatches>;
    try {
      found = findMatches(pattern, text);
    } catch (error) {
      throw new ActionError(error, within(place, 'when'));
    }
    if (found.matches.length === 0) {
      frame.open({
        kind: 'block',
        label: `regular_expression ${pattern}`,
        outcome: 'missed',
        note: 'no match',
        place,
      });
    } else if (await runBlock(frame, entry, { match: found.matches, groups: found.groups })) return true;
  }
  return false;
};

export const tryKeyword: Matcher = async (frame) => {
  const { text } = frame.run.message;
  if (text === undefined) return false;
  return attempt(
    frame,
    'keyword',
    findEntry(frame, 'keyword', text) ? text : (keywordMeant(frame, text) ?? text),
    {},
  );
};

/** The keyword that a text stands for by its translation or, under `loose_keywords`, but for its end marks. */
function keywordMeant(frame: Frame, text: string): string | undefined {
  const { bot, language } = frame.run;
  const { loose_keywords: isLoose } = bot.settings;
  const keyOf = (words: string) => {
    const key = comparableKey('keyword', words);
    return isLoose ? withoutEndMarks(key) : key;
  };
  const typed = keyOf(text);
  const entries = entriesOf(frame, 'keyword');
  const own = isLoose
    ? [...(entries?.keys() ?? [])].find((key) => withoutEndMarks(key) === typed)
    : undefined;
  if (own !== undefined || !entries || !language.isTranslated) return own;
  return keywordsOf(bot).find(
    (keyword) => keyOf(language.translate(keyword)) === typed && findEntry(frame, 'keyword', keyword),
  );
}

const keywordsOf = cachedBy((bot: Bot) =>
  visitorTexts(bot).flatMap(({ source, isTyped }) => (isTyped ? source : [])),
);

export const tryNumbers: Matcher = async (frame) => {
  const { message, locale } = frame.run;
  if (message.text === undefined || !entriesOf(frame, 'any_number')) return false;
  const match = findNumbers(message.text, locale).map(({ exact }) => exact);
  return match.length > 0
    ? attempt(frame, 'any_number', '', { match })
    : miss(frame, 'any_number', 'no number');
};

export const tryAnyText: Matcher = async (frame) =>
  frame.run.message.text !== undefined && attempt(frame, 'any_text', '', {});
