import { knowledge } from '../../../nlu/languages/de/knowledge';
import type { LexiconSource } from '../lexicon';
import { EMAIL_ADDRESS, PHONE_NUMBER } from './shapes';

const NUMBER = String.raw`\d|\b(?:eine?[mn]?|zwei|drei|vier|fünf|sechs|sieben|acht|neun|zehn|elf|zwölf|\w+zehn|\w+zig|hundert|tausend)\b`;
const MONTH = 'januar|februar|märz|april|mai|juni|juli|august|september|oktober|november|dezember';
const PERIOD = 'sekunden?|minuten?|stunden?|\\w*tag(?:en?|s)?|wochen?|monat(?:en?)?|jahr(?:en?)?';
const PRICE = /[$€£]|\b(?:euro|franken|cent|gratis|kostenlos|kostenfrei)/i;
const PARTICLE = String.raw`(ab|an|auf|aus|ein|mit|nach|um|vor|weg|zu|zurück)(?= und | oder | ?[.,;:!?\n]|$)`;
const CLAUSE = String.raw`[^.,;:!?\n]{0,120}?`;
const VERB = '([a-zäöüß]{2,20}(?:en?|t))';
const SUBJECT = '(?:ich|wir|sie|man|ihr|es)';
const SPLIT_VERBS = [
  new RegExp(`(?<=^|[.,:!?\n] ?)((?:ich|wir) )${VERB}( ${CLAUSE})(?<= )${PARTICLE}`, 'g'),
  new RegExp(`(^|\\s)${VERB}( ${SUBJECT} ${CLAUSE})(?<= )${PARTICLE}`, 'g'),
];

const asksFor = (thing: string) =>
  new RegExp(String.raw`(?:^\W*|\b(?:eure|ihre|(?:ihr|sie|es) eine|(?:ist|lautet) die) )${thing}`, 'i');

export const german: LexiconSource = {
  irregular: `abbrechen abgebrochen abbruch, anrufen angerufen anruf, beginnen begonnen beginn, bringen gebracht,
    essen isst gegessen, finden gefunden, geben gegeben, halten hält gehalten, helfen hilft geholfen,
    laufen läuft gelaufen, nehmen nimmt genommen, öffnen offen geöffnet öffnet, schließen geschlossen schließt,
    schreiben geschrieben, senden gesendet gesandt, sprechen spricht gesprochen, umziehen umgezogen umzug,
    verbinden verbunden, vergessen vergisst, verlieren verloren verlust, verschieben verschoben, wiegen wiegt gewicht,
    kosten kostet, dauern dauert, zahlen zahlt gezahlt, bezahlen bezahlt, liefern liefert geliefert lieferung,
    wechseln wechsle wechselt gewechselt, ändern ändere geändert änderung, montieren montiere montage`,
  light: `anbieten bieten bietet bedeuten bedeutet beachten brauchen dabei dauern durchführen einfach erhalten etwas
    funktionieren funktioniert gelten gilt heißt jahr kriegen lassen lauten lautet leider nehmen neu passieren passiert
    tag uhr zeit zurück benutzen nutzen verwenden frage information`,
  telling: `ende größe größen jahr jahre jahren kleine kurz mittel neue neuen offen recht rechte suche tag
    tage tagen teil uhr zeit zurück`,
  synonyms: `${knowledge.alike}, kosten preis gebühr wie_viel wieviel, adresse anschrift wo_seid wo_sind_sie,
    wiegen wie_schwer, erstattung erstatten rückzahlung geld_zurück`,
  // "Wie melde ich mich an?" must find "anmelden".
  rejoin: (text) => SPLIT_VERBS.reduce((joined, verb) => joined.replace(verb, '$1$4$2$3'), text),
  expectations: [
    { asks: asksFor('(?:telefon|ruf)nummer'), ...PHONE_NUMBER },
    { asks: asksFor('(?:e-?)?mail-?adresse'), ...EMAIL_ADDRESS },
    { asks: /\bwie (?:lange|oft|schnell)\b/i, answers: new RegExp(String.raw`\b(?:${PERIOD})\b`, 'i') },
    {
      asks: /\b(?:was|wie ?viel) koste[nt]\b|\bwie teuer\b/i,
      answers: PRICE,
      needs: new RegExp(
        String.raw`\d|${PRICE.source}|kost|preis|gebühr|beitrag|zahl|enthalten|inklusive`,
        'i',
      ),
    },
    { asks: /\b(?:kostet|kosten|preise?|teuer)\b/i, answers: PRICE },
    {
      asks: /\bwie ?(?:viele?|alt|weit|groß|hoch|schwer|breit|laut)(?!\p{L})/iu,
      answers: new RegExp(NUMBER, 'i'),
    },
    {
      asks: /\bwann\b|zeiten\b|\buhr\b/i,
      answers: new RegExp(String.raw`\b(?:\d{4}|\d+[:.]\d\d|uhr|${MONTH}|${PERIOD})\b`, 'i'),
    },
    { asks: /\b(?:warum|wieso|weshalb)\b/i, answers: /\b(?:weil|da|denn|wegen|damit|deshalb|grund)\b/i },
  ],
};
