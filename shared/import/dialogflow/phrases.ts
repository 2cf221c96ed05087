import { groupBy } from '../../group-by';
import { type Example, type Mark, sameTextKey, writeExample } from '../../nlu/example';
import { markOf, tidyExample } from '../../nlu/exchange/material';
import { OUT_OF_SCOPE } from '../../nlu/understanding';
import { fold } from '../../text/fold';
import { Names } from '../names';
import { type Agent, type Intent, inLocale, type Phrase } from './agent';
import type { Entities } from './entities';
import type { Parameters } from './parameters';

export interface Taught {
  /** By locale, each intent's examples. */
  examples: Map<string, Record<string, string[]>>;
  /** The intents here that stand for each of Dialogflow's. */
  namesOf: Map<Intent, string[]>;
}

/** A phrase in the old template mode has `@size:size` where an example has words. */
function piecesOf({ data, isTemplate }: Phrase, entities: Entities, locale: string): Phrase['data'] {
  if (!isTemplate) return data;
  const samples: Record<string, string> = { number: '2', date: 'tomorrow', time: '5 pm' };
  const words = data
    .map(({ text }) => text)
    .join('')
    .split(/(@[\w.-]+(?::[\w-]+)?)/);
  return words.map((text, at) => {
    const [meta = '', alias = ''] = at % 2 ? text.split(':') : [];
    if (!meta) return { text, meta, alias };
    const [listed] = entities.valuesOf(meta, locale).keys();
    return { text: listed ?? samples[entities.typeOf(meta).entity] ?? (alias || 'something'), meta, alias };
  });
}

function exampleOf(pieces: Phrase['data'], { slots }: Parameters): Example {
  const marks: Mark[] = [];
  let text = '';
  for (const piece of pieces) {
    // The parts of a composite are found by their own lists.
    const slot = slots.find(({ parameter, part }) => !part && parameter.name === piece.alias);
    const [type, role] = slot?.label.split(':') ?? [];
    if (type) marks.push(markOf(text.length, text.length + piece.text.length, type, role));
    text += piece.text;
  }
  return tidyExample({ text, marks });
}

/** The classifier tells no texts apart by their case, accents or last mark. */
const keyOf = ({ text }: Example) => fold(sameTextKey(text)).replace(/(?<=[^\s.!?。])[\s.!?。]+$/, '');

/**
 * Phrases that several intents share, such as the "yes" of every follow-up, become an intent of their own.
 * Each of their blocks takes it, and the open topics decide between them.
 */
export function teach(agent: Agent, entities: Entities, intents: ReadonlyMap<Intent, Parameters>): Taught {
  const order = [...intents.keys()];
  const phrases = agent.languages.flatMap((locale) => {
    const all = [...intents].flatMap(([intent, parameters]) =>
      inLocale(intent.phrasesIn, locale).map((phrase) => ({
        intent,
        example: exampleOf(piecesOf(phrase, entities, locale), parameters),
      })),
    );
    const written = all.filter(({ example }) => example.text !== '');
    return [...groupBy(written, ({ example }) => keyOf(example)).values()].map((same) => {
      // A fallback's phrases are what no intent should take.
      const owners = [...new Set(same.map(({ intent }) => intent))].filter(
        ({ fallbackIntent }) => !fallbackIntent,
      );
      return { locale, example: same[0].example, owners };
    });
  });
  const names = new Names('intent', [OUT_OF_SCOPE]);
  const taught: Taught = {
    examples: new Map(agent.languages.map((locale) => [locale, {}])),
    namesOf: new Map(),
  };
  const groups = [
    ...groupBy(phrases, ({ owners }) => owners.map((owner) => order.indexOf(owner)).join()).values(),
  ];
  for (const group of groups.sort(([a], [b]) => a.owners.length - b.owners.length)) {
    const [{ owners }] = group;
    const { example } = group.find((one) => /^\p{L}{3}/u.test(one.example.text)) ?? group[0];
    const title = owners.length > 1 ? sharedTitle(owners, example) : owners[0]?.name;
    // A name that starts with a context's is sent to that context.
    const name = title === undefined ? OUT_OF_SCOPE : names.fresh(title.replace(/^\W*main/i, 'the $&'));
    for (const owner of owners) taught.namesOf.set(owner, [...(taught.namesOf.get(owner) ?? []), name]);
    for (const [locale, same] of groupBy(group, (phrase) => phrase.locale))
      Object.assign(taught.examples.get(locale) ?? {}, {
        [name]: same.map((phrase) => writeExample(phrase.example)),
      });
  }
  return taught;
}

/** "order - yes" and "book - yes" share "yes". Otherwise a phrase serves. */
function sharedTitle(owners: readonly Intent[], { text }: Example): string {
  const endings = new Set(owners.map(({ name }) => name.split(/\s-\s|\./).at(-1) ?? ''));
  return endings.size === 1 ? [...endings].join() : text;
}

/** The parameters that some phrase consists of, and nothing else. */
export function bareAliases({ phrasesIn }: Intent): string[] {
  return [...phrasesIn.values()].flat().flatMap(({ data, isTemplate }) => {
    const [only, second] = data.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
    if (!only || second) return [];
    return (isTemplate ? /^\s*@[\w.-]+:([\w-]+)\s*$/.exec(only.text)?.[1] : only.alias) || [];
  });
}
