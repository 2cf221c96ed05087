import type { AuthoringWords } from '../authoring';

export const authoring: AuthoringWords = {
  readBack: 'Dit heb ik genoteerd:\n{{ answers }}\nKlopt dat?',
  asking: 'nodig wilt wil wenst verkiest past kies kiest geef soort type graag alstublieft',
  past: 'geboorte geboortedatum geboren verjaardag was waren werd gebeurd gebeurde gekocht besteld ontvangen begon laatst laatste sinds',
  variables: {
    answer: 'antwoord',
    name: 'naam',
    people: 'personen',
    date: 'dag',
    time: 'tijd',
    datetime: 'moment',
    duration: 'duur',
    money: 'bedrag',
    email: 'email',
    phone: 'telefoon',
    url: 'website',
    rating: 'beoordeling',
    file: 'bestand',
    location: 'locatie',
  },
};
