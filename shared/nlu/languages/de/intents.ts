import type { IntentWords } from '../intent-words';

export const de: IntentWords = {
  suggestions: {
    one: 'Meinten Sie das?',
    several: 'Meinten Sie eines davon?',
    none: 'Etwas anderes',
    rephrase: 'Das habe ich leider nicht verstanden. Können Sie es anders sagen?',
    yes: 'ja',
    no: 'nein',
  },
};
