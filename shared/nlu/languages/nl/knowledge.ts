import type { KnowledgeWords } from '../knowledge-words';

export const knowledge: KnowledgeWords = {
  columns: {
    question: 'vraag, vragen, V, veelgestelde vragen',
    answer: 'antwoord, antwoorden',
    wordings: 'varianten, alternatieven, formuleringen, vergelijkbare vragen',
    topic: 'categorie, onderwerp, rubriek',
  },
  marks: { question: 'V Vraag', answer: 'A Antwoord' },
  smallTalk: {
    hello: 'hallo, hoi, goedemorgen, goedemiddag, goedenavond, goedendag',
    thanks: 'bedankt, dank, dankjewel, dankuwel, dank je, dank u, top',
    bye: 'doei, doeg, tot ziens, fijne dag',
    padding: 'wel, hartelijk, heel erg, allemaal, voor de hulp, voor je hulp',
  },
  replies: {
    hello: 'Hallo! Wat wil je weten?',
    thanks: 'Graag gedaan! Vraag gerust als er nog iets is.',
    bye: 'Tot ziens!',
    didYouMean: 'Bedoelde je:',
  },
  asking: `oplossen los verhelpen verhelp repareren repareer probleem uitleggen mogelijk manier stappen doen wil graag
    nodig weten zeggen kun kunnen mag moet welke waar wanneer hoeveel jullie alsjeblieft hallo bedankt`,
  alike: `wijzigen veranderen aanpassen, verwijderen wissen, vinden zoeken, zien tonen bekijken, kopen bestellen bestelling,
    kosten kost prijs tarief, annuleren opzeggen, retourneren terugsturen retour ruilen, terugbetaling terugbetalen,
    verzending verzenden bezorgen bezorging levering, betalen betaling, contact bereiken bellen, openingstijden open geopend,
    kind kinderen baby, huisdier dier hond kat, kapot defect beschadigd`,
  kinds: {
    price: /\b(?:kost|kosten|prijs|prijzen|tarief)\b/,
    length: /\bhoe ?(?:lang|snel)\b/,
    time: /^\W*wanneer\b|\bhoe laat\b|tijden\b/,
    place: /^\W*waar\b/,
    person: /^\W*wie\b/,
    reason: /\bwaarom\b/,
    remedy: /\bwat (?:\w+ ){0,3}doen?\b|\bwat (?:nu|als|gebeurt)\b/,
    meaning: /^\W*wat is (?:een )?[\w-]+\W*$|\bbetekent\b/,
  },
  verdict: {
    given: /^\W*(?:ja|nee)\b/,
    asked:
      /^\W*(?:is|zijn|kan|kun|kunnen|mag|mogen|moet|moeten|heeft|hebben|wordt|\w+ (?:jullie|ik|u))\b(?<!\b(?:wat|hoe|waar|wanneer|wie) \w+)/,
  },
  negation: /\b(?:niet|nooit|zonder|alleen)\b/,
  opposites: [
    [
      /^\W*(?:mag|mogen|kan|kunnen)\b|\b(?:veilig|onschadelijk)/,
      /\b(?:gevaarlijk|giftig|schadelijk|onveilig)/,
    ],
    [/toegestaan|welkom|\bmag\b/, /verboden/],
    [/\b(?:open|geopend)\b/, /gesloten|\bdicht\b/],
    [/gratis|inbegrepen/, /toeslag|\bextra\b/],
    [/^\W*(?:mag|mogen|kan|kunnen)\b|optioneel|vrijwillig/, /verplicht/],
  ],
  holidays: /\bkerst|pasen|paasdag|pinkster|nieuwjaar|koningsdag|feestdag/,
  howTo:
    /\bhoe (?!veel|lang|vaak|hoog|groot|zwaar|oud|duur|ver\b|laat|heet)\w|\bwat (?:\w+ ){0,3}doen?\b|\b(?:stappen|instructies|uitleg\w*)\b/,
  fact: /\bhoe ?(?:veel|lang|vaak|hoog|groot|zwaar|oud|duur|laat)\b|\b(?:wie|wanneer|welke?|kost)\b/,
  instruction:
    /(?:^|, |\b(?:en|dan) )(?:druk|selecteer|kies|open|klik|tik|ga naar|sluit|voer|houd|controleer|verwijder|zet)\b|\w ?[>→›] ?\w/,
  refersBack:
    /^\W*(?:en|maar|ook|hoe zit het met)\b|\b(?:hij|hem|haar|hun|ervan|daarvan|ervoor|daarvoor|daar|deze)\b|\b(?:dat|die|het|ze)\W*$|\b(?:is|kost|duurt|heeft) (?:dat|die)\b/,
};
