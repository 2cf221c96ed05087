// What visitors say, with what they mean by it. None of it comes from the word lists in `nlu`: a visitor who
// spoke only the readers' own words could never catch them out.

export interface Phrasebook {
  yes: string;
  /** The plain word comes first. The others hold a word that a careless bot takes for a yes. */
  no: string[];
  cancel: string[];
  back: string;
  /** A question that answers nothing. */
  aside: string;
  smallTalk: string;
  unsure: string;
  /** From zero to nine. */
  digits: string;
  plus: string;
  people(count: string): string;
  /** Four people. */
  family: string;
  tomorrow: string;
  /** Tomorrow, mistyped. */
  typo: string;
  on(day: string): string;
  /** 19:30. */
  evening: string;
  /** 10:00. */
  morning: string;
  twoHours: string;
  twentyEuros: string;
  named(name: string): string;
  politely(answer: string): string;
  correcting(answer: string): string;
  /** Turns the first down, and gives the second. */
  rather(wrong: string, right: string): string;
  /** Found in a bot's message that asks leave to do something. */
  offer: RegExp;
  /** Found in a bot's message that any sentence answers, a question too. */
  invitation: RegExp;
}

export const phrasebooks: Readonly<Record<string, Phrasebook>> = {
  en: {
    yes: 'yes',
    no: ['no', "no, that's not ok", "please don't, I can't say yes to that"],
    cancel: ['cancel', 'never mind', 'stop please'],
    back: 'go back',
    aside: 'who owns this company?',
    smallTalk: 'how are you?',
    unsure: "I don't know",
    digits: 'zero one two three four five six seven eight nine',
    plus: 'plus',
    people: (count) => `${count} people`,
    family: 'two adults and two children',
    tomorrow: 'tomorrow',
    typo: 'tomorow',
    on: (day) => `on ${day}`,
    evening: 'at half past seven in the evening',
    morning: 'at ten in the morning',
    twoHours: 'two hours',
    twentyEuros: 'twenty euros',
    named: (name) => `my name is ${name}`,
    politely: (answer) => `${answer}, please`,
    correcting: (answer) => `sorry, I meant ${answer}`,
    rather: (wrong, right) => `not ${wrong}, ${right}`,
    offer: /\b(shall (I|we)|should (I|we)|want (me|us) to|like (me|us) to|confirm|are you sure)\b/i,
    invitation:
      /question|ask|help|message|comment|feedback|issue|problem|query|search|anything|tell (me|us)|why/i,
  },
  fr: {
    yes: 'oui',
    no: ['non', "non, je ne suis pas d'accord", "ce n'est pas ok"],
    cancel: ['annuler', 'laissez tomber', 'stop'],
    back: 'retour',
    aside: 'à qui appartient cette entreprise ?',
    smallTalk: 'comment ça va ?',
    unsure: 'je ne sais pas',
    digits: 'zéro un deux trois quatre cinq six sept huit neuf',
    plus: 'plus',
    people: (count) => `${count} personnes`,
    family: 'deux adultes et deux enfants',
    tomorrow: 'demain',
    typo: 'demian',
    on: (day) => `le ${day}`,
    evening: 'à sept heures et demie du soir',
    morning: 'à dix heures du matin',
    twoHours: 'pendant deux heures',
    twentyEuros: 'vingt euros',
    named: (name) => `je m'appelle ${name}`,
    politely: (answer) => `${answer}, s'il vous plaît`,
    correcting: (answer) => `pardon, je voulais dire ${answer}`,
    rather: (wrong, right) => `pas ${wrong}, ${right}`,
    offer: /dois-je|(voulez|souhaitez)-vous que|confirm|êtes-vous sûr/i,
    invitation: /question|demande|aide|message|commentaire|avis|problème|cherche|autre chose|dites|pourquoi/i,
  },
  es: {
    yes: 'sí',
    no: ['no', 'no, no estoy de acuerdo', 'eso no está ok'],
    cancel: ['cancelar', 'olvídalo', 'para, por favor'],
    back: 'volver atrás',
    aside: '¿quién es el dueño de esta empresa?',
    smallTalk: '¿qué tal?',
    unsure: 'no lo sé',
    digits: 'cero uno dos tres cuatro cinco seis siete ocho nueve',
    plus: 'más',
    people: (count) => `${count} personas`,
    family: 'dos adultos y dos niños',
    tomorrow: 'mañana',
    typo: 'mañna',
    on: (day) => `el ${day}`,
    evening: 'a las siete y media de la tarde',
    morning: 'a las diez de la mañana',
    twoHours: 'dos horas',
    twentyEuros: 'veinte euros',
    named: (name) => `me llamo ${name}`,
    politely: (answer) => `${answer}, por favor`,
    correcting: (answer) => `perdón, quería decir ${answer}`,
    rather: (wrong, right) => `${wrong} no, ${right}`,
    offer: /(quieres?|deseas?) que|confirm|estás? segur/i,
    invitation:
      /pregunta|duda|consulta|ayud|mensaje|comentario|opinión|problema|busca|algo más|cuént|por qué/i,
  },
  de: {
    yes: 'ja',
    no: ['nein', 'nein, das ist nicht ok', 'das ist so nicht richtig'],
    cancel: ['abbrechen', 'vergiss es', 'stopp bitte'],
    back: 'zurück',
    aside: 'wem gehört diese Firma?',
    smallTalk: 'wie geht es dir?',
    unsure: 'ich weiß es nicht',
    digits: 'null eins zwei drei vier fünf sechs sieben acht neun',
    plus: 'plus',
    people: (count) => `${count} Personen`,
    family: 'zwei Erwachsene und zwei Kinder',
    tomorrow: 'morgen',
    typo: 'morgn',
    on: (day) => `am ${day}`,
    evening: 'um halb acht abends',
    morning: 'um zehn Uhr vormittags',
    twoHours: 'zwei Stunden',
    twentyEuros: 'zwanzig Euro',
    named: (name) => `ich heiße ${name}`,
    politely: (answer) => `${answer}, bitte`,
    correcting: (answer) => `Entschuldigung, ich meinte ${answer}`,
    rather: (wrong, right) => `nicht ${wrong}, sondern ${right}`,
    offer: /soll(en)? (ich|wir)|bestätig|(bist du|sind sie) sicher/i,
    invitation: /frage|helfen|anliegen|nachricht|kommentar|anmerkung|feedback|problem|such|noch etwas|warum/i,
  },
  it: {
    yes: 'sì',
    no: ['no', "no, non sono d'accordo", 'così non è ok'],
    cancel: ['annulla', 'lascia perdere', 'basta, per favore'],
    back: 'torna indietro',
    aside: 'chi è il proprietario di questa azienda?',
    smallTalk: 'come stai?',
    unsure: 'non lo so',
    digits: 'zero uno due tre quattro cinque sei sette otto nove',
    plus: 'più',
    people: (count) => `${count} persone`,
    family: 'due adulti e due bambini',
    tomorrow: 'domani',
    typo: 'domnai',
    on: (day) => `il ${day}`,
    evening: 'alle sette e mezza di sera',
    morning: 'alle dieci del mattino',
    twoHours: 'due ore',
    twentyEuros: 'venti euro',
    named: (name) => `mi chiamo ${name}`,
    politely: (answer) => `${answer}, per favore`,
    correcting: (answer) => `scusa, volevo dire ${answer}`,
    rather: (wrong, right) => `non ${wrong}, ma ${right}`,
    offer: /(vuoi|vuole|desidera) che|procedo|conferm|(sei|è) sicur/i,
    invitation: /domanda|richiesta|aiut|messaggio|commento|parere|problema|cerc|altro|racconta|perché/i,
  },
  pt: {
    yes: 'sim',
    no: ['não', 'não, não concordo', 'isso não está ok'],
    cancel: ['cancelar', 'deixa para lá', 'pare, por favor'],
    back: 'voltar',
    aside: 'quem é o dono desta empresa?',
    smallTalk: 'tudo bem?',
    unsure: 'não sei',
    digits: 'zero um dois três quatro cinco seis sete oito nove',
    plus: 'mais',
    people: (count) => `${count} pessoas`,
    family: 'dois adultos e duas crianças',
    tomorrow: 'amanhã',
    typo: 'amanah',
    on: (day) => `no dia ${day}`,
    evening: 'às sete e meia da noite',
    morning: 'às dez da manhã',
    twoHours: 'duas horas',
    twentyEuros: 'vinte euros',
    named: (name) => `o meu nome é ${name}`,
    politely: (answer) => `${answer}, por favor`,
    correcting: (answer) => `desculpe, queria dizer ${answer}`,
    rather: (wrong, right) => `${wrong} não, ${right}`,
    offer: /(quer|deseja) que|posso (reservar|enviar|marcar)|confirm|tem (a )?certeza/i,
    invitation:
      /pergunta|dúvida|questão|ajud|mensagem|comentário|opinião|problema|procura|mais alguma|conte|por ?qu/i,
  },
  nl: {
    yes: 'ja',
    no: ['nee', 'nee, dat is niet ok', 'dat is niet goed zo'],
    cancel: ['annuleren', 'laat maar', 'stop alsjeblieft'],
    back: 'ga terug',
    aside: 'van wie is dit bedrijf?',
    smallTalk: 'hoe gaat het?',
    unsure: 'ik weet het niet',
    digits: 'nul een twee drie vier vijf zes zeven acht negen',
    plus: 'plus',
    people: (count) => `${count} personen`,
    family: 'twee volwassenen en twee kinderen',
    tomorrow: 'morgen',
    typo: 'morgn',
    on: (day) => `op ${day}`,
    evening: "om half acht 's avonds",
    morning: "om tien uur 's ochtends",
    twoHours: 'twee uur lang',
    twentyEuros: 'twintig euro',
    named: (name) => `ik heet ${name}`,
    politely: (answer) => `${answer}, graag`,
    correcting: (answer) => `sorry, ik bedoelde ${answer}`,
    rather: (wrong, right) => `niet ${wrong}, maar ${right}`,
    offer: /zal ik|zullen we|wil(t u| je) dat|bevestig|weet (je|u) het zeker/i,
    invitation: /vraag|vragen|help|bericht|opmerking|feedback|probleem|zoek|nog iets|vertel|waarom/i,
  },
};
