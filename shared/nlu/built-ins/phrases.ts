import { fold } from '../../text/fold';
import { baseLanguage } from '../../text/language';
import { isUnspaced } from '../../text/words';

/** What the libraries lack, as patterns. Case and accents do not matter. */
export interface Phrases {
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
  /** Words for one that are also articles. */
  articles?: string;
  /** After these words, the word for "one" is a pronoun, not a number. */
  beforePronoun?: string;
  and: string;
  andAHalf?: string;
  halfHour?: string;
  /** Everyday names of units and currencies, by unit or code. */
  names?: Record<string, string>;
}

const END = '(?=\\s*(?:$|[,.;!?]))';

// biome-ignore format: a table
const table: Record<string, Phrases> = {
  en: {
    dayParts: ['(?:in the |this )?morning', '(?:at )?(?:12 )?(?:noon|midday)', '(?:in the |this )?afternoon', '(?:in the |this )?evening', 'tonight|at night|(?<=(?:day|tomorrow) )night', '(?:at )?midnight'],
    today: 'this|tonight', inTwoDays: '(?:the )?day after tomorrow',
    dayAfter: '(?:the )?(?:day after|next day|following day)', dayBefore: '(?:the )?(?:day before(?! yesterday)|previous day)',
    later: 'later|after that|afterwards', earlier: 'earlier|before that|sooner',
    dayNumber: `(?:(?<=on |day,? |until |by )(?:the )?|(?:the )?(?=\\d+\\p{L}{2}\\s*(?:$|[,.;!?]|(?:at|in|to|and|please|instead|then)\\b)))(\\d\\d?)(?:st|nd|rd|th)`,
    anchored: 'next|last|this|past|coming|weekend', past: 'last|past', to: 'to|until|till|through', between: ['between', 'and'], lasting: 'for|about|around',
    noDate: `good (?:morning|afternoon|evening)|(?<=(?:the|i|he|she|we|they|got|get) )(?:sat|sun|wed)|^(?:morning|evening|afternoon)(?=[,!])`,
    articles: 'an?', beforePronoun: 'the|this|that|which|no|any|each|every|some|other|another|last|next|new', and: 'and', andAHalf: 'and a half', halfHour: 'half an hour',
    names: { second: 'secs', minute: 'mins', hour: 'h hrs', USD: 'buck bucks', GBP: 'quid' },
  },
  fr: {
    dayParts: ['(?:(?:le|ce|du|au) )?matin|(?:dans la|en) matinée', '(?:à )?(?<!après[- ])midi', "(?:(?:dans |de )?l['’]|cet )?après[- ]midi", '(?:(?:le|ce|du|au) )?soir|(?:dans la|en) soirée', '(?:dans la|la|cette|de) nuit', '(?:à )?minuit'],
    today: 'ce|cet|cette', inTwoDays: 'après[- ]demain',
    dayAfter: "(?:le )?(?:lendemain|jour (?:d['’]après|suivant))", dayBefore: "la veille|(?:le )?jour (?:d['’]avant|précédent)",
    later: 'plus tard|après', earlier: 'plus tôt|avant',
    dayNumber: '(?:le |(?<=(?:di|dimanche|du|au) ))(\\d\\d?)(?:er)?(?! ?(?:h|heures?)\\b|[:/%€])',
    clock: 'à +(\\d\\d?) heures?(?: +(\\d\\d))?',
    anchored: 'prochain|dernier|ce', past: 'dernier', to: "à|au|jusqu['’](?:à|au)", between: ['entre', 'et'], lasting: 'pendant|pour|durant',
    articles: 'une?', and: 'et', andAHalf: 'et demie?', halfHour: '(?:une )?demi[- ]heure', names: { minute: 'mn' },
  },
  es: {
    dayParts: ['(?:(?:por|en|de) la|esta) mañana', '(?:al? )?mediodía', '(?:(?:por|en|de|a) la|esta) tarde', '(?:al )?(?:atardecer|anochecer)', '(?:(?:por|en|de|a) la|esta) noche', '(?:a )?medianoche'],
    today: 'esta', inTwoDays: 'pasado mañana',
    dayAfter: '(?:el|al) día (?:siguiente|después)', dayBefore: 'el día (?:anterior|antes)',
    later: 'después|más tarde', earlier: 'antes',
    dayNumber: '(?:el (?:día )?|(?<=(?:lunes|martes|miércoles|jueves|viernes|sábado|domingo|del|al) ))(\\d\\d?)(?![:/%€])',
    anchored: 'próximo|pasado|este|que viene', past: 'pasado', to: 'a|al|hasta(?: el)?', between: ['entre', 'y'], lasting: 'durante|por',
    noDate: 'buenas (?:tardes|noches)|(?:más|muy|es|llego) tarde', articles: 'una?', and: 'y', andAHalf: 'y medi[ao]', halfHour: 'media hora',
  },
  de: {
    dayParts: ['morgens|vormittags?|am (?:morgen|vormittag)|(?<=(?:heute|morgen|tag) )(?:morgen|früh)', '(?:am )?mittags?', '(?:am )?nachmittags?', '(?:am )?abends?', 'nachts|in der nacht|(?<=(?:heute|morgen|tag) )nacht', '(?:um )?mitternacht'],
    today: 'heute', inTwoDays: 'übermorgen',
    dayAfter: '(?:am |den )?(?:tag (?:danach|darauf)|(?:nächsten|folgenden) tag)', dayBefore: '(?:am |den )?(?:tag (?:davor|zuvor|vorher)|vortag)',
    later: 'später|danach', earlier: 'früher|davor|vorher',
    dayNumber: '(?:am|den|zum) (\\d\\d?)(?:\\.|ten)',
    anchored: 'nächste\\p{L}?|letzte\\p{L}?|diese\\p{L}?|kommende\\p{L}?', past: 'letzte\\p{L}?', to: 'bis', between: ['zwischen', 'und'], lasting: 'für',
    noDate: 'guten (?:morgen|abend)|gute nacht|so|do|mo|di|mi', articles: 'eine?[nmr]?', and: 'und', halfHour: '(?:eine )?halbe stunde', names: { day: 'tagen', month: 'monaten', year: 'jahren' },
  },
  it: {
    dayParts: ['(?:(?:di|la|in|questa) )?mattina(?:ta)?|(?:al|del) mattino|stamattina', '(?:a )?mezzogiorno', '(?:(?:di|nel|del|il|questo) )?pomeriggio', '(?:(?:di|la|in|questa) )?sera(?:ta)?|stasera', '(?:di|la|questa) notte|stanotte', '(?:a )?mezzanotte'],
    today: 'quest[ao]|sta\\p{L}+', inTwoDays: 'dopodomani',
    dayAfter: 'il giorno (?:dopo|seguente|successivo)', dayBefore: 'il giorno (?:prima|precedente)',
    later: 'dopo|più tardi', earlier: 'prima',
    dayNumber: "(?:il (?:giorno )?|l['’])(\\d\\d?)(?![:/%€])",
    anchored: 'prossim[ao]|scors[ao]|quest[ao]', past: 'scors[ao]', to: 'a|al|alle|fino al?', between: ['[tf]ra', 'e'], lasting: 'per',
    noDate: 'buon[a ]+(?:sera|serata|pomeriggio)', articles: 'un[ao]?', and: 'e', andAHalf: 'e mezz[ao]', halfHour: "mezz['’ ]?ora",
  },
  pt: {
    dayParts: ['(?:de|da|pela|na|esta) manhã', '(?:ao )?meio[- ]dia', '(?:de|da|pela|na|esta|à) tarde', '(?:ao )?(?:anoitecer|entardecer)', '(?:de|da|pela|na|esta|à) noite', '(?:à )?meia[- ]noite'],
    today: 'esta', inTwoDays: 'depois de amanhã',
    dayAfter: '(?:n?o )?dia seguinte', dayBefore: '(?:n?o )?dia anterior|(?:n?a )?véspera',
    later: 'depois|mais tarde', earlier: 'antes',
    dayNumber: '(?:n?o )?dia (\\d\\d?)(?![:/])', clock: 'às (\\d\\d?) ?h(?:oras)?(\\d\\d)?',
    anchored: 'próxim[ao]|passad[ao]|n?est[ae]|que vem', past: 'passad[ao]', to: 'a|às|até', between: ['entre', 'e'], lasting: 'durante|por',
    noDate: 'boa (?:tarde|noite)|(?:mais|muito) tarde|ter', articles: 'uma?', and: 'e', andAHalf: 'e mei[ao]', halfHour: 'meia hora',
  },
  nl: {
    dayParts: ["['’]s (?:ochtends|morgens)|in de ochtend|vanochtend|vanmorgen|(?<=morgen|dag)ochtend", 'tussen de middag', "['’]s middags|in de middag|vanmiddag|(?<=morgen|dag)middag", "['’]s avonds|in de avond|vanavond|(?<=morgen|dag)avond", "['’]s nachts|vannacht", '(?:om )?middernacht'],
    today: 'van\\p{L}+', inTwoDays: 'overmorgen',
    dayAfter: 'de (?:dag (?:erna|daarna)|volgende dag)', dayBefore: 'de (?:dag (?:ervoor|daarvoor)|vorige dag)',
    later: 'later|daarna', earlier: 'eerder',
    dayNumber: `(?:op de |de (?=\\d+\\p{L}+${END}))(\\d\\d?)(?:e|ste|de)`,
    anchored: 'volgende|vorige|deze|aanstaande|komende', past: 'vorige', to: 'tot(?: en met)?', between: ['tussen', 'en'], lasting: 'voor|gedurende',
    noDate: 'zo|ma|do', articles: 'een', and: 'en', halfHour: '(?:een )?half uur',
  },
  sv: {
    dayParts: ['på (?:morgonen|förmiddagen)|i morse', 'mitt på dagen', 'på eftermiddagen|i eftermiddag', 'på kvällen|i ?kväll|(?<=(?:morgon|dag) )kväll', 'på natten|i ?natt', '(?:vid )?midnatt'],
    today: 'i|ikväll|inatt', inTwoDays: 'i ?övermorgon',
    dayAfter: 'dagen (?:efter|därpå)|nästa dag', dayBefore: 'dagen (?:före|innan)',
    later: 'senare', earlier: 'tidigare',
    dayNumber: 'den (\\d\\d?)(?::?[ae])?', clock: '(?:kl\\.?|klockan) ?(\\d\\d?)(?:[:.](\\d\\d))?',
    anchored: 'nästa|förra|denna', past: 'förra', to: 'till', between: ['mellan', 'och'], lasting: 'i|under',
    articles: 'en|ett', and: 'och', halfHour: '(?:en )?halvtimme',
  },
  ru: {
    dayParts: ['утром', '(?:в )?полдень', 'днём|после обеда', 'вечером', 'ночью', '(?:в )?полночь'],
    today: 'сегодня', inTwoDays: 'послезавтра',
    dayAfter: '(?:на )?следующий день', dayBefore: 'накануне|(?:в )?предыдущий день',
    later: 'спустя|позже', earlier: 'раньше',
    dayNumber: '(\\d\\d?)(?:-?го(?: числа)?| числа)',
    anchored: 'следующ\\p{L}+|прошл\\p{L}+|эт\\p{L}+', past: 'прошл\\p{L}+', to: 'до|по', lasting: 'на',
    noDate: 'добр\\p{L}+ (?:утро|вечер)', and: 'и', halfHour: 'полчаса', names: { minute: 'минуту', week: 'неделю' },
  },
  uk: {
    dayParts: ['[ву]ранці|зранку', 'опівдні', '[ву]день|після обіду', '[ву]вечері', '[ву]ночі', 'опівночі'],
    today: 'сьогодні', inTwoDays: 'післязавтра',
    dayAfter: 'наступного дня|на наступний день', dayBefore: 'напередодні|попереднього дня',
    later: 'пізніше|потому', earlier: 'раніше',
    dayNumber: '(\\d\\d?)(?:-?го(?: числа)?| числа)',
    anchored: 'наступн\\p{L}+|минул\\p{L}+|ц\\p{L}+', past: 'минул\\p{L}+', to: 'до|по', lasting: 'на',
    and: 'і|та', halfHour: 'пів ?години', names: { minute: 'хвилину', hour: 'годину' },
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
    anchored: '下|上|这|這|本', past: '上[周週个個星]', to: '到|至', articles: '一', and: '零', andAHalf: '半', halfHour: '半个?小时', names: { hour: '个小时', week: '星期 个星期', CNY: '元 块 块钱' },
  },
};

export function phrasesFor(locale: string): Phrases | undefined {
  const language = baseLanguage(locale);
  return Object.hasOwn(table, language) ? table[language] : undefined;
}

const compiled = new Map<string, RegExp>();

/** A phrase as whole words, with or without its accents. Global, so for `matchAll`, `replace` and `search`. */
export function phrase(source: string | undefined, before = '', after = ''): RegExp {
  if (source === undefined) return /(?!)/g;
  const key = before + source + after;
  let pattern = compiled.get(key);
  if (pattern) return pattern;
  const lenient = source.replace(/[\u00c0-\u017fё]/g, (letter) => `[${letter}${fold(letter)}]`);
  // Dutch joins a part of the day to the day, as in morgenavond.
  const [open, close] = isUnspaced(source)
    ? ['(?<!\\d)', '']
    : ['(?<![\\p{L}\\p{N}](?<!morgen|dag))', '(?![\\p{L}\\p{N}])'];
  pattern = new RegExp(`${before}${open}(?:${lenient})${close}${after}`, 'giu');
  compiled.set(key, pattern);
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
