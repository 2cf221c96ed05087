import type { IntentWords } from '../intent-words';

export const it: IntentWords = {
  suggestions: {
    one: 'Intendeva questo?',
    several: 'Intendeva una di queste cose?',
    none: 'Altro',
    rephrase: 'Mi dispiace, non ho capito. Può dirlo in un altro modo?',
    yes: 'sì',
    no: 'no',
  },
};
