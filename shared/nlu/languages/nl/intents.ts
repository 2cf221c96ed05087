import type { IntentWords } from '../intent-words';

export const nl: IntentWords = {
  suggestions: {
    one: 'Bedoelde u dit?',
    several: 'Bedoelde u een van deze?',
    none: 'Iets anders',
    rephrase: 'Sorry, dat begreep ik niet. Kunt u het anders zeggen?',
    yes: 'ja',
    no: 'nee',
  },
};
