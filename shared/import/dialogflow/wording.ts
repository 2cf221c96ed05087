import type { RawAction } from '../../bot/schema/fields';
import { sourceKey } from '../../bot/translation/lookup';
import { translationFault } from '../../bot/translation/variables';
import { isRecord } from '../../json';
import { firstOf } from '../branches';
import { quoted } from '../literal';
import type { NewBot } from '../new-bot';

/** The keys of actions that hold words for the visitor. */
const WORDS = /^(say|text|title|subtitle|ask)$/;

/** The pairs of texts of two lists of actions, or undefined if they differ in more than their words. */
function pairsOf(source: unknown, other: unknown, key = ''): [string, string][] | undefined {
  if (typeof source === 'string' && typeof other === 'string' && WORDS.test(key)) return [[source, other]];
  const [a, b] = [source, other].map((data) =>
    Array.isArray(data) || isRecord(data) ? Object.entries(data) : undefined,
  );
  if (!a || !b) return source === other ? [] : undefined;
  if (a.length !== b.length) return undefined;
  const inner = a.map(([name, value], at) =>
    b[at]?.[0] === name ? pairsOf(value, b[at][1], name) : undefined,
  );
  return inner.includes(undefined) ? undefined : inner.flatMap((pairs) => pairs ?? []);
}

/** The bot's texts in each language: labels for those with variants, and translations for the rest. */
export class Wording {
  readonly #labels = new Map<string, Record<string, string | string[]>>();
  readonly #translations: Map<string, Map<string, string>>;

  constructor(private readonly languages: readonly string[]) {
    this.#translations = new Map(languages.slice(1).map((locale) => [locale, new Map()]));
  }

  /** A template that sends one of the variants. */
  label(name: string, locale: string, variants: string[]): string {
    this.#labels.set(locale, {
      ...this.#labels.get(locale),
      [name]: variants.length > 1 ? variants : variants.join(),
    });
    return `{{ label(${quoted(name)}) }}`;
  }

  /** False if the pairs cannot all stand in the locale's translations, and then none is added. */
  translate(locale: string, pairs: [string, string][]): boolean {
    const known = this.#translations.get(locale);
    const added = new Map<string, string>();
    for (const [written, text] of pairs) {
      const source = sourceKey(written);
      if (source === text && /^(\{\{ [^{}]* \}\})?$/.test(source)) continue;
      if (
        !source ||
        (added.get(source) ?? known?.get(source) ?? text) !== text ||
        translationFault(source, text)
      )
        return false;
      added.set(source, text);
    }
    for (const [source, text] of added) known?.set(source, text);
    return true;
  }

  /** One list for all languages. A language that differs in more than its words gets a branch. */
  merge(actionsIn: (locale: string) => RawAction[]): RawAction[] {
    const [own = [], ...others] = this.languages.map(actionsIn);
    const branches = others.flatMap((actions, at) => {
      const locale = this.languages[at + 1] ?? '';
      const pairs = pairsOf(own, actions);
      if (actions.length === 0 || (pairs && this.translate(locale, pairs))) return [];
      const test = `locale${locale.includes('-') ? '' : '.split("-")[0]'} == ${quoted(locale)}`;
      return [{ test, actions }];
    });
    return firstOf(
      branches.sort((a, b) => a.test.length - b.test.length),
      own,
    );
  }

  write(bot: NewBot): void {
    for (const [locale, labels] of this.#labels) bot.write(`labels/${locale}.yaml`, labels);
    for (const [locale, texts] of this.#translations)
      bot.write(`translations/${locale}.yaml`, {
        texts: [...texts].map(([source, text]) => ({ source, text })),
      });
  }
}
