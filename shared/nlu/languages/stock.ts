import { DEFAULT_APOLOGY } from '../../bot/schema/settings';
import { type LanguageCode, languageCodeOf } from './codes';

export const NOBODY_CAME = 'Sorry, nobody is free just now. I can help again in the meantime.';

/** What the format says in English where the author wrote nothing. */
export const stockTexts = [DEFAULT_APOLOGY, NOBODY_CAME, 'Choose', 'Yes', 'No'];

/** In the order of `stockTexts`. */
const translations: Record<Exclude<LanguageCode, 'en'>, [string, string, string, string, string]> = {
  fr: [
    "Désolé, une erreur s'est produite. Merci de réessayer.",
    "Désolé, personne n'est disponible pour le moment. Je peux vous aider en attendant.",
    'Choisir',
    'Oui',
    'Non',
  ],
  es: [
    'Lo siento, algo ha fallado. Vuelve a intentarlo.',
    'Lo siento, ahora mismo no hay nadie disponible. Mientras tanto, puedo ayudarte yo.',
    'Elegir',
    'Sí',
    'No',
  ],
  de: [
    'Entschuldigung, da ist etwas schiefgegangen. Bitte versuchen Sie es noch einmal.',
    'Leider ist gerade niemand frei. In der Zwischenzeit helfe ich gern weiter.',
    'Auswählen',
    'Ja',
    'Nein',
  ],
  it: [
    'Mi dispiace, qualcosa è andato storto. Riprova.',
    'Mi dispiace, al momento nessuno è disponibile. Nel frattempo posso aiutarti io.',
    'Scegli',
    'Sì',
    'No',
  ],
  pt: [
    'Desculpe, ocorreu um erro. Tente novamente.',
    'Desculpe, não há ninguém disponível agora. Enquanto isso, posso ajudar.',
    'Escolher',
    'Sim',
    'Não',
  ],
  nl: [
    'Sorry, er ging iets mis. Probeer het opnieuw.',
    'Sorry, er is nu niemand beschikbaar. Intussen help ik graag verder.',
    'Kiezen',
    'Ja',
    'Nee',
  ],
};

export function stockTranslation(source: string, locale: string): string | undefined {
  const code = languageCodeOf(locale);
  return code && code !== 'en' ? translations[code][stockTexts.indexOf(source)] : undefined;
}
