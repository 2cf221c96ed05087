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
  negation: {
    not: 'non, mai, nemmeno, neanche',
    none: 'nessun, nessuna, niente',
    commands: 'meglio non',
    wanting: 'voglio, vogliamo, volevo, vorrei, desidero, bisogno, serve, interessa, intendo, chiesto',
    passedOver: `per favore, davvero, proprio, affatto, più, credo, penso, grazie, no, sì, meglio, ciao,
      scusa, d, l, c, è, sono, va`,
    breaks: 'ma, però, perché, quindi, invece, solo, poi, se, quando, finché',
    doubts: 'se, perché, quando, finché',
    harmless: `posso, può, possiamo, riesco, riuscito, so, ricordo, capisco, capito, vedo, trovo, trovato,
      ricevuto, ricevo, arriva, arrivato, arrivata, riconosco, funziona, carica, appare,
      dimenticare, sicuro, sicura, problema, male, importa, ancora, ho più, ho un, ho una, ho il,
      ho la`,
    undoing: `annullare, annulla, cancellare, disdire, fermare, eliminare, rimuovere, restituire,
      chiudere, disattivare, bloccare`,
    rejecting: 'non, invece, anziché, tranne, piuttosto che',
    links: 'a, ad, da, di, in, per, verso, al, dal, del, il, lo, la, l, i, gli, le, un, una',
  },
  everyday: `voglio vorrei volere bisogno devo posso piace spero penso credo sapere andare vado va
    andiamo venire vengo partire parto tornare arrivare prendere fare vedere cercare cerco
    trovare dire parlare chiedere chiamare aiutare restare aspettare iniziare cambiare annullare
    controllare prenotare comprare pagare inviare viaggiare volare visitare lavorare abitare
    mangiare bere dormire scegliere preferisco ordinare capire ciao grazie scusa favore sì no
    forse davvero già ora adesso presto tardi mai sempre bene buono male cosa niente posto tempo
    giorno viaggio biglietto treno idea domanda problema possibile`,
};
