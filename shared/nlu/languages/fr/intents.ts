import type { IntentWords } from '../intent-words';

export const fr: IntentWords = {
  suggestions: {
    one: 'Vouliez-vous dire ceci ?',
    several: 'Vouliez-vous dire l’une de ces choses ?',
    none: 'Autre chose',
    rephrase: 'Désolé, je n’ai pas compris. Pouvez-vous le dire autrement ?',
    yes: 'oui',
    no: 'non',
  },
};
