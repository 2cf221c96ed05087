import type { Choice } from '../../bot/reply';
import type { RawAction } from '../../bot/schema/fields';
import {
  byPlatform,
  type Part,
  partsFor,
  platformOfChannel,
  recordOf,
} from '../../dialogue/actions/webhook/messages';
import { groupBy } from '../../group-by';
import { firstOf } from '../branches';
import { literal } from '../literal';
import { inLocale, localeOf, placeOf } from './agent';
import type { Scene } from './scene';

/** Gives the template for some variants of a text. */
type Word = (variants: string[]) => string;

/** Dialogflow passes over a variant that would print an empty parameter. */
function say(texts: string[], { parameters }: Scene, word: Word): RawAction[] {
  const sure = parameters.slots
    .filter(({ isRequired }) => isRequired)
    .map(({ variable }) => `vars.${variable}`);
  const needs = (text: string) =>
    parameters.printedBy(text).filter((one) => !sure.includes(one.split(' ').at(-1) ?? ''));
  const groups = [...groupBy(texts, (text) => needs(text).sort().join()).values()]
    .map((same) => ({
      needed: needs(same[0]),
      actions: [{ say: word(same.map((text) => parameters.text(text))) }],
    }))
    .sort((a, b) => b.needed.length - a.needed.length);
  const branches = groups.slice(0, -1).map(({ needed, actions }) => ({
    test: needed.map((one) => (needed.length > 1 && one.includes(' ') ? `(${one})` : one)).join(' and '),
    actions,
  }));
  return firstOf(branches, groups.at(-1)?.actions ?? []);
}

function actionsOf(part: Part, scene: Scene, word: Word): RawAction[] {
  const { parameters, bot, intent } = scene;
  const text = (source: string | undefined) => (source ? parameters.text(source) : undefined);
  const link = (url: string | undefined) => (url?.includes('$') ? text(url) : url && literal(url));
  const choices = (options: Choice[]) =>
    options.map(({ title, url, payload }) => ({
      title: text(title),
      url: link(url),
      payload: payload && literal(payload),
    }));
  if (part.type === 'variants') return say(part.texts, scene, word);
  if (part.type === 'image') return [{ image: link(part.url) }];
  if ('options' in part) return [{ [part.type]: { text: text(part.text), options: choices(part.options) } }];
  if (part.type === 'carousel') {
    const cards = part.cards.map(({ title, subtitle, image, url, buttons }) => ({
      title: text(title),
      subtitle: text(subtitle),
      image: link(image),
      url: link(url),
      buttons: buttons.length > 0 ? choices(buttons) : undefined,
    }));
    return [{ carousel: cards }];
  }
  const why = 'No reply here has its form. Rebuild it, or send it with a raw message.';
  const original = JSON.stringify(part.type === 'unknown' ? part.data : part);
  return [bot.gap('A custom payload', placeOf(intent), why, { original, quiet: true })];
}

/** Buttons with no words of their own go under the message before them. */
function withQuestions(actions: RawAction[]): RawAction[] {
  const all: RawAction[] = [];
  for (const action of actions) {
    const kind = 'buttons' in recordOf(action) ? 'buttons' : 'quick_replies';
    const options = recordOf(recordOf(action)[kind]);
    const text = recordOf(all.at(-1)).say;
    if (options.options && !options.text && text) all.splice(-1, 1, { [kind]: { ...options, text } });
    else all.push(action);
  }
  return all;
}

/** The intent's own responses, in every language and for every channel. */
export function responsesOf(scene: Scene): RawAction[] {
  const { intent, agent, wording, name, bot } = scene;
  const messages = intent.messages.length > 0 ? intent.messages : [{ type: 0, speech: intent.speech }];
  const written = groupBy(messages, ({ lang }) => localeOf(lang) ?? agent.language);
  const platformsIn = (locale: string) => {
    const own = byPlatform(written.get(locale) ?? []);
    return partsFor(own).length > 0 ? own : byPlatform(inLocale(written, locale));
  };
  const parts = agent.languages.flatMap((locale) => [...platformsIn(locale).values()].flat());
  const hasVariants = parts.some((part) => part.type === 'variants' && part.texts.length > 1);
  return wording.merge((locale) => {
    const platforms = platformsIn(locale);
    let count = 0;
    const word: Word = (variants) => {
      if (!hasVariants || (variants.length === 1 && agent.languages.length === 1)) return variants.join();
      return wording.label(++count > 1 ? `${name}-${count}` : name, locale, variants);
    };
    const convert = (chosen: Part[]) => withQuestions(chosen.flatMap((part) => actionsOf(part, scene, word)));
    const common = partsFor(platforms);
    const shown = JSON.stringify(common);
    const otherwise = convert(common);
    const channels = Object.entries(platformOfChannel).flatMap(([channel, platform]) => {
      const own = partsFor(platforms, platform);
      return JSON.stringify(own) === shown ? [] : [[channel, convert(own)]];
    });
    for (const [platform, own] of platforms) {
      const isServed = platform === '' || Object.values(platformOfChannel).includes(platform);
      const lost = own.filter(
        (part) => part.type === 'unknown' || (!isServed && !shown.includes(JSON.stringify(part))),
      );
      if (platform !== '' && lost.length > 0)
        bot.leaveOut(
          `Responses for ${platform}`,
          'Intents',
          'Where an intent has others too, visitors get those.',
        );
    }
    return channels.length > 0
      ? [{ per_channel: { ...Object.fromEntries(channels), otherwise } }]
      : otherwise;
  });
}
