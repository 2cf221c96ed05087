import { within } from '../../bot/path';
import { findMatches } from '../../bot/pattern';
import { comparableKey } from '../../bot/triggers';
import { findNumbers } from '../../text/numbers';
import { withoutEndMarks } from '../../text/typing';
import { ActionError } from '../frame';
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
  if (!frame.run.bot.settings.loose_keywords || findEntry(frame, 'keyword', text))
    return attempt(frame, 'keyword', text, {});
  const typed = withoutEndMarks(comparableKey('keyword', text));
  const keywords = [...(entriesOf(frame, 'keyword')?.keys() ?? [])];
  return attempt(frame, 'keyword', keywords.find((key) => withoutEndMarks(key) === typed) ?? text, {});
};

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
