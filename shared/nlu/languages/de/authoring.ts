import type { AuthoringWords } from '../authoring';

export const authoring: AuthoringWords = {
  readBack: 'Das habe ich notiert:\n{{ answers }}\nStimmt das so?',
  asking:
    'brauchen brauchst benötigen möchten möchtest wollen wünschen bevorzugen passt wählen lautet art bitte',
  past: 'geburt geburtstag geburtsdatum geboren war waren wurde wurden passiert geschah gekauft bestellt erhalten ausgestellt bemerkt begann zuletzt letzte letzten seit',
  variables: {
    answer: 'antwort',
    name: 'name',
    people: 'personen',
    date: 'tag',
    time: 'uhrzeit',
    datetime: 'termin',
    duration: 'dauer',
    money: 'betrag',
    email: 'email',
    phone: 'telefon',
    url: 'webseite',
    rating: 'bewertung',
    file: 'datei',
    location: 'ort',
  },
};
