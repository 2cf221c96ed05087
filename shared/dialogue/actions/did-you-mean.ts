import type { OptionsOf } from '../../bot/actions/table';
import { blockTableOf } from '../../bot/block-table';
import type { Context } from '../../bot/contexts';
import { fallBackContexts } from '../../bot/fall-back';
import { splitContextPrefix } from '../../bot/routes';
import { comparableKey } from '../../bot/triggers';
import { ownValue } from '../../json';
import { servingLocale } from '../../nlu/catalog';
import { intentTitle } from '../../nlu/intents/title';
import type { SuggestionWords } from '../../nlu/languages/intent-words';
import { suggestionWordsFor } from '../../nlu/languages/intents';
import type { Frame, Runner } from '../frame';
import { meantPayload } from '../meant';
import { offer, sendablePayload } from '../offers';
import { selectStory } from '../stories/select';
import { understand } from '../understand';

const MOST_OFFERED = 3;
/** An intent far behind the likeliest is noise. */
const SHARE_OF_BEST = 0.25;

interface Suggestion {
  intent: string;
  title: string;
  route: string;
}

function takes(context: Context, ...names: string[]): boolean {
  const table = blockTableOf(context);
  return (
    table.has('any_intent') || names.some((name) => table.get('intent')?.has(comparableKey('intent', name)))
  );
}

/** The context that would have taken the message, had the bot been sure of this intent. */
function takerOf({ run, at }: Frame, intent: string): Context | undefined {
  const { bot, state } = run;
  const prefixed = splitContextPrefix(bot, intent);
  if (prefixed && takes(prefixed.context, intent, prefixed.rest)) return prefixed.context;
  const tried = at.pass.chain.flatMap((route) => bot.contexts.get(route) ?? []);
  const taker = [...tried, ...fallBackContexts(bot, at.pass.context)].find((one) => takes(one, intent));
  return taker ?? (selectStory(bot, state, intent) && run.startContext);
}

async function suggestionsFor(frame: Frame, options: OptionsOf<'did_you_mean'>): Promise<Suggestion[]> {
  const { run } = frame;
  const found = await understand(run, frame.where);
  const { ranking, intent: sure } = found;
  const { isRelated } = await import('../../nlu/intents/evidence');
  const least = Math.max(options.min_confidence, (ranking[0]?.confidence ?? 0) * SHARE_OF_BEST);
  return ranking
    .filter(({ intent, confidence }) => intent !== sure && confidence >= least)
    .filter(
      ({ intent }) =>
        run.event.nlu || isRelated(run.bot, run.messageLocale, intent, run.message.text ?? '', found),
    )
    .flatMap(({ intent }) => {
      const given = ownValue(options.titles, intent);
      const title = given === undefined ? intentTitle(run.bot, intent, run.locale) : frame.text(given).trim();
      const route = takerOf(frame, intent)?.route;
      return title && route ? [{ intent, title, route }] : [];
    })
    .slice(0, MOST_OFFERED);
}

export const didYouMean: Runner<'did_you_mean'> = async (options, frame) => {
  const { state, message, locale, bot, language } = frame.run;
  const { text } = message;
  const canAsk = text && !message.meant && !message.command && (bot.yaml.nlu.size > 0 || frame.run.event.nlu);
  const suggestions = canAsk ? await suggestionsFor(frame, options) : [];
  const spoken = language.isTranslated ? locale : servingLocale(bot, locale);
  const word = (name: keyof SuggestionWords) =>
    language.builtIn((one) => suggestionWordsFor(one)[name], spoken);
  const [first, second] = suggestions;
  if (!text || !first) {
    frame.note('nothing to suggest');
    if (options.otherwise.length === 0) frame.send({ type: 'text', text: word('rephrase') });
    return frame.runActions(options.otherwise, 'otherwise');
  }

  const title = frame.optionalText(options.none) ?? word('none');
  const none = { title, intent: null, route: frame.at.pass.context.route };
  // Telegram's keyboard sends only the title, so titles count whatever the bot's setting.
  const choices = [...suggestions, none].map(({ title, ...meant }) => {
    const payload = meantPayload({ ...meant, text });
    offer(state, title, payload);
    return { title, payload: sendablePayload(state, payload) };
  });
  if (!second) offer(state, word('yes'), meantPayload({ ...first, text }));
  offer(state, word('no'), meantPayload({ ...none, text }));
  frame.note(suggestions.map(({ intent }) => intent).join(', '));
  const question = frame.optionalText(options.text) ?? (second ? word('several') : word('one'));
  frame.send({ type: 'quick_replies', text: question, options: choices });
};
