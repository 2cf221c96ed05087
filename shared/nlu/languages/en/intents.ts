import type { IntentWords } from '../intent-words';

export const en: IntentWords = {
  suggestions: {
    one: 'Did you mean this?',
    several: 'Did you mean one of these?',
    none: 'Something else',
    rephrase: 'Sorry, I did not understand. Could you put it another way?',
    yes: 'yes',
    no: 'no',
  },
};
