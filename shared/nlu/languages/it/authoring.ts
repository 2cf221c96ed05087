import type { AuthoringWords } from '../authoring';

export const authoring: AuthoringWords = {
  readBack: 'Ecco cosa ho annotato:\n{{ answers }}\nÈ corretto?',
  asking:
    'serve bisogno vuole vuoi desidera desideri preferisce preferisci scegli scelga indichi tipo genere favore',
  past: 'nascita nato nata compleanno era stato stata successo accaduto comprato acquistato ordinato ricevuto rilasciato iniziato ultimo ultima',
  variables: {
    answer: 'risposta',
    name: 'nome',
    people: 'persone',
    date: 'giorno',
    time: 'ora',
    datetime: 'quando',
    duration: 'durata',
    money: 'importo',
    email: 'email',
    phone: 'telefono',
    url: 'sito',
    rating: 'voto',
    file: 'file',
    location: 'posizione',
  },
};
