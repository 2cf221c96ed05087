import { distance } from 'fastest-levenshtein';
import type { Bot } from '../../bot/bot';
import type { NluFile } from '../../bot/schema/nlu';
import { cachedBy } from '../../cache';
import { ownValue } from '../../json';
import { readYesNo } from '../answers/yes-no';
import { nluFileOf, servingLocale } from '../catalog';
import { examplesOf } from '../corpus';
import { builtInType } from '../entity-types';
import { intentWordsFor } from '../languages/intents';
import { type Understanding, WORD_FOR_WORD } from '../understanding';
import { nameAsExample } from './classifier';
import { createTokenizer, type Message, type Token } from './tokens';

/** With this share of their words in common, a message is an example over again, even if all are function words. */
const ALIKE = 0.6;
const SHARED_START = 5;
const FEW_EXAMPLES = 9;

const taughtIn = cachedBy((_file: NluFile) => new Map<string, Set<string>[]>());

/** A date or a number can turn up in a message about anything. */
const withoutValues = (tokens: Token[]): Token[] =>
  tokens.filter(({ isPlaceholder, isCommon }) => !(isPlaceholder && isCommon));

function isSameWord(a: string, b: string): boolean {
  if (Math.min(a.length, b.length) < SHARED_START) return a === b;
  return a.startsWith(b.slice(0, SHARED_START)) || distance(a, b) <= 1;
}

/**
 * The share of a message's content words that an intent's examples have too. A classifier with few examples
 * also goes by "do you" and "for", and is then sure for no good reason. An intent with no examples gets 1.
 */
export function evidenceFor(
  bot: Bot,
  spoken: string,
  intent: string,
  message: Message,
  { mayBeName = true } = {},
): number {
  const locale = servingLocale(bot, spoken);
  const { data } = nluFileOf(bot, locale);
  const sources = ownValue(data.intents, intent);
  if (!sources?.length) return 1;
  const { tokenOf, tokensOf } = createTokenizer(locale);
  const examples =
    taughtIn(data).get(intent) ??
    [
      ...examplesOf({ intents: { [intent]: sources } }).map(({ text, marks }) => ({ text, spans: marks })),
      nameAsExample(intent),
    ].map((example) => new Set(withoutValues(tokensOf(example).sentence).map(({ stem }) => stem)));
  taughtIn(data).set(intent, examples);

  const said = withoutValues(tokensOf(message).sentence);
  const stems = [...new Set(said.map(({ stem }) => stem))];
  const taught = [...new Set(examples.flatMap((example) => [...example]))];
  // "Cancel my booking" has a word of "book a table", and asks for the opposite.
  const undoing = intentWordsFor(locale)?.negation.undoing.split(',') ?? [];
  const undoes = new Set(undoing.map((word) => tokenOf(word.trim()).stem));
  const isTaught = ({ stem }: Token): boolean => taught.some((other) => isSameWord(stem, other));
  const topical = said.filter(({ isCommon, isPlaceholder }) => !isCommon && !isPlaceholder);
  if (topical.some(({ stem }) => undoes.has(stem)) && !taught.some((stem) => undoes.has(stem))) return 0;

  const likeness = examples.reduce((most, example) => {
    const shared = stems.filter((stem) => example.has(stem)).length;
    return Math.max(most, shared / (stems.length + example.size - shared || 1));
  }, 0);
  const share = topical.filter(isTaught).length / (topical.length || 1);
  // "Human Resources Ltd" is a name, and no request for a human.
  const isPhrase = mayBeName && said.length === topical.length && share < 0.5;
  return Math.max(likeness >= ALIKE ? likeness : 0, isPhrase ? 0 : share);
}

/** Whether a message has enough in common with an intent for it to be worth asking about. */
export function isRelated(
  bot: Bot,
  spoken: string,
  intent: string,
  text: string,
  { entities }: Understanding,
): boolean {
  // Embeddings know the same meaning in other words.
  if (bot.settings.nlu.embedding) return true;
  return evidenceFor(bot, spoken, intent, { text, spans: entities }, { mayBeName: false }) > 0;
}

/** With the setting `careful_intents`, an intent that has few examples takes no message that is unlike them all. */
export function heedEvidence(bot: Bot, spoken: string, text: string, found: Understanding): Understanding {
  const { intent, entities } = found;
  if (!bot.settings.careful_intents || bot.settings.nlu.embedding || intent === null) return found;
  const examples = ownValue(nluFileOf(bot, servingLocale(bot, spoken)).data.intents, intent) ?? [];
  if (examples.length > FEW_EXAMPLES || found.confidence >= WORD_FOR_WORD) return found;
  // One of the bot's own values is evidence too, and a yes or a no needs no content word.
  if (entities.some(({ type }) => !builtInType(type)) || readYesNo(text, spoken) !== undefined) return found;
  const isGuess = evidenceFor(bot, spoken, intent, { text, spans: entities }) === 0;
  return isGuess ? { ...found, intent: null } : found;
}
