import type { IntentWords } from '../intent-words';

export const es: IntentWords = {
  suggestions: {
    one: '¿Quería decir esto?',
    several: '¿Quería decir alguna de estas cosas?',
    none: 'Otra cosa',
    rephrase: 'Lo siento, no lo he entendido. ¿Puede decirlo de otra forma?',
    yes: 'sí',
    no: 'no',
  },
};
