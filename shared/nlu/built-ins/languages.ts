import type { Chrono } from 'chrono-node';
import { baseLanguage } from '../../text/language';

interface Spellers {
  toCardinal(value: number, options?: object): string;
  toOrdinal(value: number, options?: object): string;
}

export interface LanguageLibraries {
  dates?: Chrono;
  numbers?: Spellers;
}

type Loaders = [numbers: () => Promise<Spellers>, dates?: () => Promise<{ casual: Chrono }>];

const loaders = new Map(
  Object.entries<Loaders>({
    en: [() => import('n2words/en-US')],
    de: [() => import('n2words/de-DE')],
    es: [() => import('n2words/es-ES')],
    fr: [() => import('n2words/fr-FR')],
    it: [() => import('n2words/it-IT')],
    ja: [() => import('n2words/ja-JP'), () => import('chrono-node/ja')],
    nl: [() => import('n2words/nl-NL')],
    pt: [() => import('n2words/pt-PT')],
    ru: [() => import('n2words/ru-RU'), () => import('chrono-node/ru')],
    sv: [() => import('n2words/sv-SE'), () => import('chrono-node/sv')],
    uk: [() => import('n2words/uk-UA'), () => import('chrono-node/uk')],
    zh: [() => import('n2words/zh-Hans-CN'), () => import('chrono-node/zh')],
    ar: [() => import('n2words/ar-SA')],
    cs: [() => import('n2words/cs-CZ')],
    da: [() => import('n2words/da-DK')],
    el: [() => import('n2words/el-GR')],
    fi: [() => import('n2words/fi-FI')],
    hi: [() => import('n2words/hi-IN')],
    id: [() => import('n2words/id-ID')],
    no: [() => import('n2words/nb-NO')],
    pl: [() => import('n2words/pl-PL')],
    ro: [() => import('n2words/ro-RO')],
    th: [() => import('n2words/th-TH')],
    tr: [() => import('n2words/tr-TR')],
  }),
);

/** Only what one language needs gets loaded. */
export async function loadLibraries(locale: string): Promise<LanguageLibraries> {
  const [numbers, dates] = loaders.get(baseLanguage(locale)) ?? [];
  return { numbers: await numbers?.(), dates: (await dates?.())?.casual };
}
