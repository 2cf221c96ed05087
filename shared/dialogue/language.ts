import { type Action, actionKinds } from '../bot/actions/table';
import type { Bot } from '../bot/bot';
import { canonicalLocale } from '../bot/schema/names';
import { type Shape, shapeOf } from '../bot/schema/shape';
import { localesOf, nearestLocale } from '../bot/translation/languages';
import { sourceKey, type Translations, translationsFor } from '../bot/translation/lookup';
import { shownCells } from '../bot/translation/table-cells';
import { wordsOf } from '../bot/translation/texts';
import { childShape, optionFor } from '../bot/walk';
import { cachedBy } from '../cache';
import { isRecord } from '../json';
import { stockTranslation } from '../nlu/languages/stock';

export const ownLocale = cachedBy(({ settings }: Bot) => canonicalLocale(settings.language) ?? 'en');

const sources = new WeakMap<object, object>();

/** The options that translated ones were made from. */
export function untranslated<Options extends object>(options: Options): Options {
  return (sources.get(options) as Options | undefined) ?? options;
}

/** The language that a turn is held in, and the bot's texts in it. */
export class TurnLanguage {
  readonly locale: string;
  /** Translates a printed value that is a cell of a table. Undefined where there is no such cell to translate. */
  readonly cell: ((value: string) => string) | undefined;
  private readonly own: Translations | undefined;
  private readonly translates: boolean;

  constructor(bot: Bot, wanted: string | null) {
    const { own_languages_only: isStrict } = bot.settings;
    const isServed = wanted !== null && (!isStrict || nearestLocale(localesOf(bot), wanted) !== undefined);
    this.locale = isServed ? wanted : ownLocale(bot);
    this.own = translationsFor(bot, this.locale);
    const cells = this.own && shownCells(bot);
    this.cell = cells?.size
      ? (value) => (cells.has(sourceKey(value)) ? this.translate(value) : value)
      : undefined;
    this.translates = this.own !== undefined || (isStrict && !/^en\b/.test(this.locale));
  }

  get isTranslated(): boolean {
    return this.own !== undefined;
  }

  /** A text that has no translation, or none that is whole and up to date, stays as it is. */
  translate<Text extends string | undefined>(source: Text): Text | string {
    if (!this.translates || source === undefined) return source;
    const key = sourceKey(source);
    return this.own?.get(key) ?? stockTranslation(key, this.locale) ?? source;
  }

  /** A text that comes in several languages. An author's translation of the English one wins. */
  builtIn(textIn: (locale: string) => string, locale = this.locale): string {
    return this.own?.get(textIn('en')) ?? textIn(locale);
  }

  /** Forms translate their own texts, since the value of an option is its untranslated title. */
  optionsOf<Given extends Action>({ kind, options }: Given): Given['options'] {
    if (!this.translates || kind === 'form' || kind === 'question') return options;
    return this.translateData(shapeOf(actionKinds[kind].schema), options) as Given['options'];
  }

  private translateData(given: Shape | undefined, value: unknown): unknown {
    const shape = given?.type === 'union' ? optionFor(given.options, value) : given;
    // Nested actions have their turn when they run.
    if (!shape || shape.widget === 'actions') return value;
    if (typeof value === 'string') return wordsOf(shape) === 'shown' ? this.translate(value) : value;
    if (!isRecord(value) && !Array.isArray(value)) return value;
    const changed = Object.entries(value).flatMap(([key, item]) => {
      const translated = this.translateData(childShape(shape, key), item);
      return translated === item ? [] : [[key, translated]];
    });
    if (changed.length === 0) return value;
    const copy = Object.assign(Array.isArray(value) ? [] : {}, value, Object.fromEntries(changed));
    sources.set(copy, value);
    return copy;
  }
}
