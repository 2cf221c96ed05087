import type { AuthoringWords } from '../authoring';

export const authoring: AuthoringWords = {
  readBack: "Voici ce que j'ai noté :\n{{ answers }}\nEst-ce correct ?",
  asking:
    'besoin voulez veux souhaitez désirez préférez convient choisir choisissez indiquer indiquez type genre plaît faut',
  past: 'naissance né née anniversaire était étiez eu passé acheté commandé reçu délivré remarqué commencé dernier dernière depuis',
  variables: {
    answer: 'réponse',
    name: 'nom',
    people: 'personnes',
    date: 'jour',
    time: 'heure',
    datetime: 'moment',
    duration: 'durée',
    money: 'montant',
    email: 'email',
    phone: 'téléphone',
    url: 'site',
    rating: 'note',
    file: 'fichier',
    location: 'lieu',
  },
};
