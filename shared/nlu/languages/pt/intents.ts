import type { IntentWords } from '../intent-words';

export const pt: IntentWords = {
  suggestions: {
    one: 'Quis dizer isto?',
    several: 'Quis dizer uma destas opções?',
    none: 'Outra coisa',
    rephrase: 'Desculpe, não entendi. Pode dizer de outra forma?',
    yes: 'sim',
    no: 'não',
  },
};
