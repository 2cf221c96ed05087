import { fold } from '../../text/fold';
import { baseLanguage } from '../../text/language';
import { isUnspaced } from '../../text/words';

/** What the number library and the runtime's units lack, as patterns. Case and accents do not matter. */
export interface NumberPhrases {
  and: string;
  andAHalf?: string;
  /** Words for one that are also articles. */
  articles?: string;
  /** After these words, the word for "one" is a pronoun, not a number. */
  beforePronoun?: string;
  /** Stands before the decimals of a number in words. */
  point?: string;
  cardinals?: Record<string, number>;
  /** Words that multiply what is before them. */
  scales?: Record<string, number>;
  ordinals?: Record<string, number>;
  /** Letters that inflect an ordinal. */
  ordinalEndings?: string;
  /** Lengths of time that hold no number, in seconds. */
  lengths?: Record<string, number>;
  /** May stand between a number and its unit: "3 whole days". */
  beforeUnit?: string;
  cents?: string;
  /** Everyday names of units and currencies, by unit or code. */
  names?: Record<string, string>;
}

/** What the date library lacks, for the languages that have no folder of words. */
export interface Phrases extends NumberPhrases {
  /** Morning, noon, afternoon, evening, night and midnight. */
  dayParts: [string, string, string, string, string, string];
  /** These words, inside the name of a part of the day, say that it is today's. */
  today: string;
  inTwoDays: string;
  dayAfter: string;
  dayBefore: string;
  /** After a number of days: counted from the date in mind. */
  later: string;
  earlier: string;
  /** Its first group is the day of the month. */
  dayNumber: string;
  /** A time that the date library misses: the hour, then any minutes. */
  clock?: string;
  /** Ties a weekday to the present week, not to the date in mind. */
  anchored: string;
  /** With these words, a weekday means the last one, not the next. */
  past: string;
  to: string;
  /** The first pattern opens a range, and the second stands between its two ends. */
  between?: [string, string];
  /** A duration after these words is a length of time, not a date. */
  lasting?: string;
  noDate?: string;
}

// biome-ignore format: a table
const table: Record<string, Phrases> = {
  sv: {
    dayParts: ['på (?:morgonen|förmiddagen)|i morse', 'mitt på dagen', 'på eftermiddagen|i eftermiddag', 'på kvällen|i ?kväll|(?<=(?:morgon|dag) )kväll', 'på natten|i ?natt', '(?:vid )?midnatt'],
    today: 'i|ikväll|inatt', inTwoDays: 'i ?övermorgon',
    dayAfter: 'dagen (?:efter|därpå)|nästa dag', dayBefore: 'dagen (?:före|innan)',
    later: 'senare', earlier: 'tidigare',
    dayNumber: 'den (\\d\\d?)(?::?[ae])?', clock: '(?:kl\\.?|klockan) ?(\\d\\d?)(?:[:.](\\d\\d))?',
    anchored: 'nästa|förra|denna', past: 'förra', to: 'till', between: ['mellan', 'och'], lasting: 'i|under',
    articles: 'en|ett', and: 'och', lengths: { '(?:en )?halvtimme': 1800 },
  },
  ru: {
    dayParts: ['утром', '(?:в )?полдень', 'днём|после обеда', 'вечером', 'ночью', '(?:в )?полночь'],
    today: 'сегодня', inTwoDays: 'послезавтра',
    dayAfter: '(?:на )?следующий день', dayBefore: 'накануне|(?:в )?предыдущий день',
    later: 'спустя|позже', earlier: 'раньше',
    dayNumber: '(\\d\\d?)(?:-?го(?: числа)?| числа)',
    anchored: 'следующ\\p{L}+|прошл\\p{L}+|эт\\p{L}+', past: 'прошл\\p{L}+', to: 'до|по', lasting: 'на',
    noDate: 'добр\\p{L}+ (?:утро|вечер)', and: 'и', lengths: { 'полчаса': 1800 }, names: { minute: 'минуту', week: 'неделю' },
  },
  uk: {
    dayParts: ['[ву]ранці|зранку', 'опівдні', '[ву]день|після обіду', '[ву]вечері', '[ву]ночі', 'опівночі'],
    today: 'сьогодні', inTwoDays: 'післязавтра',
    dayAfter: 'наступного дня|на наступний день', dayBefore: 'напередодні|попереднього дня',
    later: 'пізніше|потому', earlier: 'раніше',
    dayNumber: '(\\d\\d?)(?:-?го(?: числа)?| числа)',
    anchored: 'наступн\\p{L}+|минул\\p{L}+|ц\\p{L}+', past: 'минул\\p{L}+', to: 'до|по', lasting: 'на',
    and: 'і|та', lengths: { 'пів ?години': 1800 }, names: { minute: 'хвилину', hour: 'годину' },
  },
  ja: {
    dayParts: ['(?:今朝|朝|午前中)(?![食\\d])', '正午|お?昼(?![食ご\\d])', '午後(?! *\\d)', '夕方', '今夜|今晩|夜', '真夜中'],
    today: '今', inTwoDays: '明後日|あさって',
    dayAfter: '(?:その)?(?:翌日|次の日)', dayBefore: '(?:その)?(?:前日|前の日)',
    later: '後', earlier: '前',
    dayNumber: '(\\d\\d?)日(?![間後前])',
    anchored: '来週|先週|今週|次', past: '先週', to: 'から', and: 'と', andAHalf: '半', names: { day: '日間', week: '週間', minute: '分間' },
  },
  zh: {
    dayParts: ['(?:早上|上午|早晨)(?! *\\d|好)', '中午(?! *\\d)', '下午(?! *\\d|好)', '(?:傍晚|今晚|晚上)(?! *\\d|好)', '夜里(?! *\\d)', '午夜'],
    today: '今', inTwoDays: '(?<!大)[后後]天',
    dayAfter: '第 *[二2]天|次日|[后後] *[一1]天', dayBefore: '前 *[一1]天',
    later: '之?[后後]', earlier: '之?前',
    dayNumber: '(\\d\\d?)[号號日]',
    anchored: '下|上|这|這|本', past: '上[周週个個星]', to: '到|至', articles: '一', and: '零', andAHalf: '半', lengths: { '半个?小时': 1800 }, names: { hour: '个小时', week: '星期 个星期', CNY: '元 块 块钱' },
  },
};

export function phrasesFor(locale: string): Phrases | undefined {
  const language = baseLanguage(locale);
  return Object.hasOwn(table, language) ? table[language] : undefined;
}

/** By source, and then by what surrounds it. */
const compiled = new Map<string, Map<string, RegExp>>();

/** A phrase as whole words, with or without its accents. Global, so for `matchAll`, `replace` and `search`. */
export function phrase(source: string | undefined, before = '', after = ''): RegExp {
  if (source === undefined) return /(?!)/g;
  const key = after ? `${before} ${after}` : before;
  let pattern = compiled.get(source)?.get(key);
  if (pattern) return pattern;
  const lenient = source.replace(/[\u00c0-\u017fё]/g, (letter) => `[${letter}${fold(letter)}]`);
  const [open, close] = isUnspaced(source) ? ['(?<!\\d)', ''] : ['(?<![\\p{L}\\p{N}])', '(?![\\p{L}\\p{N}])'];
  pattern = new RegExp(`${before}${open}(?:${lenient})${close}${after}`, 'giu');
  compiled.set(source, (compiled.get(source) ?? new Map()).set(key, pattern));
  return pattern;
}

export function hasPhrase(text: string, source: string | undefined): boolean {
  return text.search(phrase(source)) >= 0;
}

export function isPhrase(text: string, source: string | undefined): boolean {
  return text.trim().search(phrase(source, '^', '$')) === 0;
}

/** The length of the phrase, and the space before it, with which the text starts; else 0. */
export function leadingPhrase(text: string, source: string | undefined): number {
  return text.match(phrase(source, '^\\s*'))?.[0].length ?? 0;
}

export function endsWithPhrase(text: string, source: string | undefined): boolean {
  return text.slice(-40).search(phrase(source, '', '\\s*$')) >= 0;
}

/** Every text that a pattern of `a|b`, `(a|b)`, `[ab]` and `?` matches. */
export function spellingsIn(pattern: string): string[] {
  let at = 0;
  const alternatives = (): string[] => {
    const done: string[] = [];
    let open = [''];
    for (let letter = pattern[at++]; letter !== undefined && letter !== ')'; letter = pattern[at++]) {
      if (letter === '|') {
        done.push(...open);
        open = [''];
        continue;
      }
      const choices = letter === '(' ? alternatives() : letter === '[' ? letters() : [letter];
      if (pattern[at] === '?') {
        choices.push('');
        at++;
      }
      open = open.flatMap((start) => choices.map((choice) => start + choice));
    }
    return [...done, ...open];
  };
  const letters = (): string[] => {
    const from = at;
    at = pattern.indexOf(']', from) + 1 || pattern.length;
    return [...pattern.slice(from, at - 1)];
  };
  return alternatives().filter(Boolean);
}
