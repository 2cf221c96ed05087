import type { Path } from '@repartee/shared/bot/problem';
import { query } from '../urls';

export const viewTitles = {
  intents: 'Intents',
  entities: 'Entities',
  quality: 'Quality',
  'to-teach': 'To teach',
  translations: 'Translations',
};

export type View = keyof typeof viewTitles;

export interface Selection {
  locale?: string;
  /** The name of the selected intent, entity or label. */
  name?: string;
  example?: number;
}

export function languageAddress(view: View, { locale, name, example }: Selection = {}): string {
  return `language/${view}${query({ locale, name, example })}`;
}

export function locateLanguage({ file, path = [] }: { file: string; path?: Path }): string | undefined {
  const [, kind, locale] = /^(nlu|labels|translations)\/([^/]+)\.ya?ml$/.exec(file) ?? [];
  const [section, name, example] = path;
  if (kind === 'translations') return languageAddress('translations', { locale });
  if (kind === 'labels' && section !== undefined)
    return languageAddress('translations', { name: String(section) });
  if (kind !== 'nlu' || name === undefined) return undefined;
  if (section === 'entities') return languageAddress('entities', { locale, name: String(name) });
  return languageAddress('intents', {
    locale,
    name: String(name),
    example: typeof example === 'number' ? example : undefined,
  });
}
