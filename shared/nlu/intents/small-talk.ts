import { ownValue } from '../../json';
import { fold } from '../../text/fold';
import { baseLanguage } from '../../text/language';

/** Greetings, thanks, yes and no have many spellings with no letters in common, and bots list few of them. */
const sameWords: Record<string, string> = {
  en: 'hello hi hey hiya heya howdy yo 👋, bye goodbye cya farewell, thanks thank thx thanx ty cheers, yes yeah yep yup yea aye 👍, no nope nah 👎, ok okay okey alright, please pls plz, you u',
  fr: 'bonjour salut coucou bonsoir hello slt bjr 👋, merci mci, oui ouais ouep 👍, non nan 👎, stp svp',
  es: 'hola holi buenas saludos hey 👋, adiós chao chau bye, gracias grax',
  de: 'hallo hi hey moin servus huhu 👋, tschüss tschüs tschau ciao, danke dank dankeschön, ja jo jep jawohl 👍, nein nee nö 👎',
  it: 'ciao salve buongiorno buonasera ehi 👋, arrivederci addio',
  pt: 'olá oi 👋, tchau adeus, obrigado obrigada valeu',
  nl: 'hallo hoi hey hé 👋, doei doeg, bedankt dank dankjewel',
};

/** From each such word, folded, to the first of its group. */
export function smallTalkFor(locale: string): Map<string, string> {
  const groups = fold(ownValue(sameWords, baseLanguage(locale)) ?? '').split(', ');
  return new Map(
    groups.flatMap((group) => group.split(' ').map((word, _at, [first = word]) => [word, first] as const)),
  );
}

const MOST_WORDS_IN_A_GREETING = 2;

/** Whether a message is a hello and little more. People say the English ones in every language. */
export function isGreeting(text: string, locale: string): boolean {
  const words = fold(text).match(/\p{L}+|👋/gu) ?? [];
  const greets = (same: Map<string, string>) => same.has('👋') && same.get(words[0] ?? '') === same.get('👋');
  return words.length <= MOST_WORDS_IN_A_GREETING && [locale, 'en'].map(smallTalkFor).some(greets);
}

/** Words of asking that fill chat messages about any topic, and that lists of stop words made for documents lack. */
const fillers: Record<string, string> = {
  en: "want wanna need like know tell get give let good i'd im dont cant",
  fr: "veux voudrais aimerais besoin peux pouvez savoir dire dis j'ai j'aimerais c'est quel quelle stp svp",
  es: 'quiero quisiera necesito gustaría saber dime dame decir favor',
  de: 'möchte will brauche wissen sagen sag bitte gerne',
  it: 'voglio vorrei bisogno sapere dimmi favore',
  pt: 'quero queria gostaria preciso saber diga favor',
  nl: 'wil graag weten alsjeblieft',
};

export function fillersFor(locale: string): Set<string> {
  return new Set(fold(ownValue(fillers, baseLanguage(locale)) ?? '').split(' '));
}
