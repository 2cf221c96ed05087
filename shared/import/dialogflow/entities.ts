import { patternFault } from '../../bot/pattern';
import { answerTypes } from '../../bot/schema/form';
import { builtInTypes } from '../../nlu/entity-types';
import { Names } from '../names';
import type { NewBot } from '../new-bot';
import { type Agent, type Entity, inLocale } from './agent';

/** How the values of a Dialogflow type are found here. */
export interface ValueType {
  /** The entity that examples are marked with, and that is read from a message. */
  entity: string;
  /** The type of a form's field. */
  field: string;
  /** No rule or list knows its values, so they are learnt from the examples. */
  isOpen?: boolean;
  /** Its value is a date or a record, and is not printed as it is. */
  isStructured?: boolean;
}

const same = (name: string, isStructured = false): ValueType => ({ entity: name, field: name, isStructured });
const number = same('number');
const period = { entity: 'datetime', field: 'text', isStructured: true };
const person = { entity: 'person', field: 'name', isOpen: true };

const systemTypes: Record<string, ValueType> = {
  ...Object.fromEntries(
    ['number', 'number-integer', 'cardinal', 'age', 'percentage', 'temperature'].map((name) => [
      name,
      number,
    ]),
  ),
  ordinal: { entity: 'ordinal', field: 'number' },
  date: same('date', true),
  time: same('time'),
  'date-time': same('datetime', true),
  'date-period': period,
  'time-period': period,
  // Ours is a count of seconds, which would read badly in a reply.
  duration: { entity: 'time_span', field: 'text', isOpen: true },
  'unit-currency': same('money', true),
  email: same('email'),
  'phone-number': same('phone'),
  url: same('url'),
  person,
  'given-name': person,
  'last-name': { ...person, entity: 'last_name' },
  'geo-country': same('geo_country'),
};

/** `@size:size` in an entry: a type, and its alias if it has one. */
const REFERENCE = /@([\p{L}\p{N}_.-]+)(?::([\p{L}\p{N}_-]+))?/gu;
const MOST_SPELLINGS = 5000;

const referencesIn = (text: string) =>
  [...text.matchAll(REFERENCE)].map(([, type = '', alias]) => ({ type: `@${type}`, alias }));

function countries(locale: string): string[] {
  const names = new Intl.DisplayNames(locale, { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return [
    ...new Set(
      codes.filter((code) => !/^(X[AB]|ZZ|QO|UN|E[UZ])$/.test(code)).flatMap((code) => names.of(code) ?? []),
    ),
  ];
}

/** The agent's entities, and the system entities that it uses. */
export class Entities {
  readonly #names = new Names('entity', [
    ...Object.keys({ ...builtInTypes, ...answerTypes }),
    ...['amount_of_money', 'phone_number', 'person', 'last_name', 'time_span', 'geo_country'],
  ]);
  readonly #own: Map<string, Entity>;
  #hasCountries = false;

  constructor(
    private readonly agent: Agent,
    private readonly bot: NewBot,
  ) {
    this.#own = new Map(agent.entities.map((entity) => [`@${entity.name}`, entity]));
  }

  typeOf(dataType: string): ValueType {
    const system = /^@sys\.(.+)/.exec(dataType)?.[1];
    this.#hasCountries ||= system === 'geo-country';
    if (system && Object.hasOwn(systemTypes, system)) return systemTypes[system] ?? number;
    const entity = this.#names.of(dataType, system ?? dataType);
    return this.#own.has(dataType) ? same(entity) : { entity, field: 'text', isOpen: true };
  }

  /** The named parts of a composite entity. One that every entry has is needed. */
  partsOf(dataType: string): { alias: string; type: string; isNeeded: boolean }[] {
    const entity = this.#own.get(dataType);
    const entries = entity && !entity.isRegexp ? inLocale(entity.entriesIn, this.agent.language) : [];
    const references = entries.map(({ value }) => referencesIn(value));
    const named = new Map(references.flat().flatMap(({ alias, type }) => (alias ? [[alias, type]] : [])));
    return [...named].map(([alias, type]) => ({
      alias,
      type,
      isNeeded: references.every((parts) => parts.some((part) => part.alias === alias)),
    }));
  }

  /** Each value with its synonyms. An entry that refers to other lists stands for all that they spell. */
  valuesOf(dataType: string, locale = this.agent.language, above: string[] = []): Map<string, string[]> {
    const values = new Map<string, string[]>();
    const add = (value: string, synonyms: string[]) =>
      values.set(
        value,
        [...new Set([...(values.get(value) ?? []), ...synonyms])].filter((one) => one && one !== value),
      );
    const entity = this.#own.get(dataType);
    if (!entity || entity.isRegexp || above.includes(dataType)) return values;
    for (const { value, synonyms } of inLocale(entity.entriesIn, locale)) {
      const references = [...value.matchAll(REFERENCE)].filter(
        ([, type = '']) => /^sys\./.test(type) || this.#own.has(`@${type}`),
      );
      let spelled: [string, string[]][] = [
        [value.trim(), references.length > 0 ? [] : synonyms.map((one) => one.trim())],
      ];
      for (const [whole, type] of references) {
        const inner = [...this.valuesOf(`@${type}`, locale, [...above, dataType])];
        const put = (text: string, word: string) => text.replace(whole, () => word);
        spelled = spelled
          .slice(0, MOST_SPELLINGS / (inner.length || 1) + 1)
          .flatMap(([text]) =>
            inner.map(([word, others]): [string, string[]] => [
              put(text, word),
              others.map((one) => put(text, one)),
            ]),
          );
      }
      if (spelled.length === 0)
        this.bot.leaveOut(
          `The entry "${value}"`,
          `Entity "${entity.name}"`,
          'Only lists can be part of a list. Write it as a pattern.',
        );
      for (const [text, others] of spelled) if (text) add(text, others);
    }
    return values;
  }

  #patternsOf({ name, entriesIn }: Entity, locale: string): string[] {
    // Dialogflow anchors a pattern at the edges of words, and here it must be found inside a sentence too.
    const patterns = inLocale(entriesIn, locale).map(({ value }) => value.replace(/^\^|(?<!\\)\$$/g, ''));
    return patterns.filter((pattern) => {
      const fault = patternFault(pattern);
      if (fault) this.bot.leaveOut(`The pattern ${pattern}`, `Entity "${name}"`, fault);
      return !fault && pattern !== '';
    });
  }

  /** The `entities` of a locale's file. Call it once the intents have named their types. */
  definitions(locale: string): Record<string, unknown> {
    const own = [...this.#own].flatMap(([dataType, entity]): [string, unknown][] => {
      if (locale !== this.agent.language && inLocale(entity.entriesIn, locale).length === 0) return [];
      const name = this.typeOf(dataType).entity;
      if (entity.isRegexp) return [[name, { patterns: this.#patternsOf(entity, locale), closed: true }]];
      if (this.partsOf(dataType).length > 0) return [];
      const all = this.valuesOf(dataType, locale);
      const values = [...all.values()].some(({ length }) => length > 0)
        ? Object.fromEntries(all)
        : [...all.keys()];
      return [[name, { values, closed: (all.size > 0 && !entity.automatedExpansion) || undefined }]];
    });
    const listed = this.#hasCountries ? { geo_country: { values: countries(locale), typos: false } } : {};
    return { ...Object.fromEntries(own), ...listed };
  }
}
