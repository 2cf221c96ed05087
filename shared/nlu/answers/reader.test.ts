import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isQuestion } from './questions';
import { answerReader } from './reader';
import { readYesNo } from './yes-no';

// A Wednesday.
const clock = { now: new Date('2027-03-10T10:00:00Z'), timeZone: 'UTC' };
const booking = (inside = 'Inside', terrace = 'Terrace') => [
  { name: 'party', type: 'people', max: 12 },
  { name: 'day', type: 'date', future: true },
  { name: 'time', type: 'time', min: '12:00', max: '22:00' },
  { name: 'seat', type: 'choice', options: [{ title: inside }, { title: terrace }] },
  { name: 'name', type: 'name' },
];
const seats = {
  fr: ['Intérieur', 'Terrasse'],
  es: ['Interior', 'Terraza'],
  de: ['Drinnen', 'Terrasse'],
  it: ['Dentro', 'Terrazza'],
  pt: ['Dentro', 'Terraço'],
  nl: ['Binnen', 'Terras'],
};
const FIRST_NAMES = `Sara Ida Eva Ali Noa Lea Mia Leo Luca Jan Tom Ana Anna Max Lou Jo Pia Rosa Luz Sol Paz Julio Abril
  Vera Nina Ada Elsa Hugo Theo Pierre Marie Aimé René Elke Uwe Kai Ute Ines Bas Tim Daan Roos Rui Nuno Bia Ugo Gaia Sofia`;
const table = { party: 4, day: '2027-03-11', time: '20:00' };
const filled = { ...table, seat: 'Inside', name: 'Ana' };

/** The reading in a few words, such as `party=5 no`. */
async function said(
  text,
  asked,
  { locale = 'en', values = {}, fields = booking(...(seats[locale] ?? [])), ...rest } = {},
) {
  const field = fields.some(({ name }) => name === asked);
  const reading = (await answerReader(locale)).read(text, {
    fields,
    values,
    clock,
    asked: field ? { field: asked } : asked,
    ...rest,
  });
  return [
    ...reading.answers.map(({ field, value, refused }) => `${field}=${value}${refused ? `!${refused}` : ''}`),
    reading.change && `change:${reading.change}`,
    reading.control,
    { true: 'yes', false: 'no' }[reading.confirmed],
    reading.question && '?',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Each line is `message => reading`, or several messages between bars. */
async function reads(lines, asked, setting) {
  const cases = lines
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [texts, reading = ''] = line.split('=>');
      return texts.split('|').map((text) => [text.trim(), reading.trim()]);
    });
  const wrong = [];
  for (const [text, expected] of cases) {
    const got = await said(text, asked, setting);
    if (got !== expected.replace('$', text)) wrong.push(`${text} => ${got} (not ${expected})`);
  }
  expect.soft(wrong).toEqual([]);
}

describe('several answers at once', () => {
  it('takes all that the opening message gives', () =>
    reads(
      `table for 4 tomorrow at 8pm | can I book for 4 people tomorrow at 8pm? => party=4 day=2027-03-11 time=20:00
      I want to book a table | hello | book a table for my birthday =>
      book for 5 => party=5
      a table on the terrace for two, the name is Ana Ruiz => party=2 seat=Terrace name=Ana Ruiz
      Hi, I'm Ana Ruiz, table for 2 please => party=2 name=Ana Ruiz
      I'm hungry, table for 2 | I'm Vegan, table for 2 => party=2
      table for 20 => party=20!too_large`,
      'nothing',
    ));

  it('gives a bare number to the field that was asked', async () => {
    await reads(
      '8 | eight please | make it 8 => party=8\n4, tomorrow at 8pm => party=4 day=2027-03-11 time=20:00',
      'party',
    );
    await reads('8 | make it 8 | 8? => time=20:00\n11am => time=11:00!too_early', 'time', {
      values: { party: 4 },
    });
    await reads('yesterday => day=2027-03-09!in_the_past', 'day');
  });

  const stay = [
    { name: 'check_in', type: 'date', ask: 'When do you arrive?' },
    { name: 'check_out', type: 'date', ask: 'When do you leave?' },
    { name: 'rooms', type: 'number', ask: 'How many rooms?' },
    { name: 'bikes', type: 'number', ask: 'How many bikes would you like?' },
  ];
  it('tells two dates or two numbers apart by their words, or not at all', async () => {
    await reads(
      `from 3 April to 5 April | 3 April until 5 April | from 3 to 5 April => check_in=2027-04-03 check_out=2027-04-05
      leaving on 5 April, arriving on 3 April | check out 5 April and check in 3 April => check_in=2027-04-03 check_out=2027-04-05
      until 5 April => check_out=2027-04-05
      3 bikes and 2 rooms | two double rooms with 3 bikes | rooms: 2, bikes: 3 => rooms=2 bikes=3
      a room on 5 April for 2 | 3 =>`,
      'nothing',
      { fields: stay },
    );
    await reads(
      '5 April => check_in=2027-04-05\n3 April to 5 April => check_in=2027-04-03 check_out=2027-04-05',
      'check_in',
      { fields: stay },
    );
    await reads('3 bikes => bikes=3\n2, and 3 bikes => rooms=2 bikes=3', 'rooms', { fields: stay });
    await reads(
      `change it to 4 April | no, make it 3 => no
      change the check-out to 6 April | no, we leave on 6 April => check_out=2027-04-06 no
      6 April, not 5 April => check_out=2027-04-06 no
      no, 3 rooms | change the rooms to 3 => rooms=3 no`,
      'confirm',
      { fields: stay, values: { check_in: '2027-04-03', check_out: '2027-04-05', rooms: 1, bikes: 2 } },
    );
  });

  it('tells two entities apart, and leaves out one that is ruled out or only asked about', async () => {
    const fields = [
      { name: 'origin', type: 'city', ask: 'Where from?' },
      { name: 'destination', type: 'city', ask: 'Where to?' },
    ];
    const trip = (text, asked) => {
      const entities = [...text.matchAll(/Lyon|Paris/g)].map(({ 0: value, index }) => ({
        type: 'city',
        role: 'city',
        value,
        start: index,
        end: index + value.length,
      }));
      return said(text, asked, { fields, entities });
    };
    expect(await trip('to Lyon from Paris', 'nothing')).toBe('origin=Paris destination=Lyon');
    expect(await trip('Paris to Lyon', 'origin')).toBe('origin=Paris destination=Lyon');
    expect(await trip('to Lyon, not Paris', 'nothing')).toBe('destination=Lyon');
    expect(await trip('Lyon', 'origin')).toBe('origin=Lyon');
    expect(await trip('Lyon', 'nothing')).toBe('');
    expect(await trip('what is the weather in Lyon', 'origin')).toBe('?');
  });
});

describe('corrections', () => {
  it('changes one field while another is asked', async () => {
    await reads(
      `no, make it 5 | actually 5 | sorry, we are 5 | 5, not 4 | make it 5 people | can we do 5 instead? => party=5
      Friday, not Thursday | not Thursday, Friday | can you make it the 12th? | how about Friday? => day=2027-03-12
      change the time to 7 | make it 7pm | actually at 7 => time=19:00
      change the time | the time is wrong | can I change the time? | I'd like a different time => change:time
      not Thursday => change:day
      2 more people => change:party
      are you open on Sunday? | can I bring my 2 kids? | what time do you close? | do you have a terrace? => ?
      5 =>`,
      'name',
      { values: table },
    );
    await reads('no, make it 5 => party=5', 'time', { values: { party: 4 }, latest: ['party'] });
    await reads('no, make it 5 => time=17:00', 'time', { values: { party: 4 }, latest: [] });
    await reads('no, make it 9 => time=21:00\nno, make it 5 => party=5', 'name', {
      values: table,
      latest: ['time'],
    });
  });

  it('reads what to change', () =>
    reads(
      `the time | time please => change:time
      the number of people | guests => change:party
      my name => change:name
      seat => change:seat
      7pm | the time, 7pm => time=19:00
      6 => party=6`,
      'change',
      { values: filled },
    ));

  it('keeps the other half of a moment', () =>
    reads(
      'no, 7pm => at=2027-03-12T19:00:00+00:00 no\nmake it Saturday => at=2027-03-13T20:00:00+00:00 no',
      'confirm',
      {
        fields: [{ name: 'at', type: 'datetime' }],
        values: { at: '2027-03-12T20:00:00+00:00' },
      },
    ));

  it('does not take the no of a correction for an answer', () =>
    reads(
      'no, make it 5 => party=5\nno thanks => news=false\nyes, and make it 5 people => party=5 news=true\nwhat news? => ?',
      'news',
      {
        fields: [...booking(), { name: 'news', type: 'yes_no' }],
        values: filled,
      },
    ));

  it('takes another wish for a no only when something was read back', async () => {
    const asking = (ask) => ({ fields: [{ name: 'ok', type: 'yes_no', ask }] });
    await reads(
      'send it to my office => ok=false\nhmm | pizza =>',
      'ok',
      asking('To your home. Is that right?'),
    );
    await reads('send it to my office =>', 'ok', asking('Would you like our news?'));
  });

  it('stores a text as typed, unless it is only a correction', () =>
    reads(
      `It's my wife's birthday tomorrow | no nuts for 2 people | none | please don't cancel => notes=$
      actually make it 5 people => party=5
      change the time => change:time
      cancel => cancel`,
      'notes',
      { fields: [...booking(), { name: 'notes', type: 'text' }], values: filled },
    ));
});

describe('the read-back', () => {
  it('completes only on a yes with no change in it', () =>
    reads(
      `yes | Yes. | ok | 👍🏽 | y | sounds good to me | no problem | why not | that's the one | book it | yes, book it now | go ahead, thanks => yes
      yes, 4 people at 8pm | Actually yes | yes, no changes | yes, see you tomorrow | Yes, the time is fine => yes
      Yes. Do you have parking? | yes and is there music on Friday | correct, but what is the address? => yes ?
      No | not ok | don't book it | no, don't book it | that is not right | definitely not | ok, no thanks | 👎 => no
      I don't think so | that doesn't work for me | wrong | I can't confirm that | do not book => no
      no, make it at one in the afternoon => time=13:00 no
      Yes. Can I bring my dog? | yes, can you tell if it is open? => yes ?
      no, 7 pm | yes, but at 7pm | ok make it 7pm => time=19:00 no
      yes but 5 | Yes. Can we make it 5? | Never mind, make it for 5 => party=5 no
      no, the name is Anna | no, it's Anna | Anna, not Ana => name=Anna no
      yes, on the terrace => seat=Terrace no
      yes but change the time | no, the time | wrong time => change:time no
      yes but I'm not sure | yes but later | yes, if there is parking | ok wait | maybe | not sure | good morning =>
      yes, 7 or 8 | a good wine | right now | ok let me think | yes, a bit later | yes and add my wife =>
      is that right? | yes, but can we sit by the window? => ?`,
      'confirm',
      { values: filled },
    ));
});

describe('what is only spoken of', () => {
  it('is not stored', async () => {
    await reads(
      `I want to talk to a person | my wife is allergic to nuts | one moment please | good evening =>
      do you have a kids menu? | can I speak to someone | can I talk to a person? | is there one with a view? => ?`,
      'party',
    );
    await reads(
      `it's my birthday on Friday | I ate there yesterday | we need a high chair for my son =>`,
      'name',
      { values: table },
    );
  });
});

describe('control words', () => {
  it('reads them only when they are the message', () =>
    reads(
      `cancel | Cancel. | never mind | stop please | I want to cancel | no, cancel the booking | can you cancel this? => cancel
      forget it, I'll phone | I changed my mind | ok stop => cancel
      back | go back please | previous question => back
      skip | skip this one => skip
      what? | sorry? | ? | I don't understand | can you repeat that? => repeat
      don't cancel | please do not stop | I'll be back | near the bus stop | stop@example.com | next week =>
      what is your cancellation policy? | how do I cancel? | can I cancel later? => ?`,
      'party',
    ));

  it('gives way to an option of the same title', () =>
    reads('Cancel => act=Cancel\nnever mind => cancel', 'act', {
      fields: [{ name: 'act', type: 'choice', options: [{ title: 'Renew' }, { title: 'Cancel' }] }],
    }));

  it('says what kind of non-answer a message is', async () => {
    const { read } = await answerReader('en');
    const kinds = ['no thanks', "I don't know", 'hello there', 'asdfgh'].map(
      (text) => read(text, { fields: booking(), values: {}, asked: { field: 'name' }, clock }).nonAnswer,
    );
    expect(kinds).toEqual(['declined', 'unknown', 'small_talk', 'gibberish']);
  });
});

describe('names', () => {
  it('takes real names in any script, case and shape', () =>
    reads(
      `Anne-Marie O'Neil | José García | van der Berg | May | Will | will | april | ana ruiz | ANA RUIZ | J. R. Tolkien => name=$
      Mr. Smith | Kim So Young | Ng | Li | Do Van An | María de los Ángeles Ruiz | Sunday Adeyemi | Will Smith => name=$
      山田太郎 | 김민수 | Иван Петров | محمد علي | प्रिया शर्मा | Martin Luther King Jr. | Grace | Mark | Ana B => name=$
      I'm Ana Ruiz, thanks | my name is Ana Ruiz. | Ana Ruiz is my name | it's Ana Ruiz | Hi, Ana Ruiz here => name=Ana Ruiz
      put it under Ana Ruiz please | first name Ana, last name Ruiz | Sure, Ana Ruiz | book it for Ana Ruiz => name=Ana Ruiz
      last name Ruiz, first name Ana | can you put it under Ana Ruiz? | Ana Ruiz thank you => name=Ana Ruiz
      i'm ana | my name is ana and i am hungry | call me ana => name=ana
      To Ana, please | For Ana | Just Ana | Use Ana | Yes Ana => name=Ana
      my name is May => name=May`,
      'name',
    ));

  it('stores nothing else', () =>
    reads(
      `I'm hungry | i am exhausted | no thanks | I don't know | hello | yes | ok | that's silly | asdfgh | 12345 | help =>
      my name is not important | call me later | I live in Paris | talk to a human | why not | a@example.com | 🙂 =>
      No Thanks | THANK YOU | I love this place | the usual | good | I'm not Ana | it's complicated | none of your business =>
      do you have vegan options? | do you have vegan options | vegan options? | who is this | Is Maria there? | what's your name => ?
      tomorrow => day=2027-03-11
      Terrace => seat=Terrace`,
      'name',
    ));
});

describe('choices', () => {
  const pick = (titles, lines, multiple = false) =>
    reads(lines, 'x', {
      fields: [
        {
          name: 'x',
          type: 'choice',
          multiple,
          options: titles.map((title) => (title.title ? title : { title })),
        },
      ],
    });

  it('reads a title, a part, a synonym, a slip or a place', () =>
    pick(
      ['Red wine 🍷', 'White wine', { title: 'Apple juice', value: 'juice', synonyms: ['soft drink'] }],
      `red wine | Red wine. | red | the red one please | the first | 1 | option one | not white, red | red instead of white => x=Red wine 🍷
      whtie | I'd like the second one | white wine, not red wine | red, no, white | how about white? => x=White wine
      a soft drink | the last one | aple juice | I don't mind apple juice => x=juice
      wine | red or white | not red | orange juice | 4 | just a second | for 2 | I don't like white wine =>
      how much is the red wine? | is the white wine dry? => ?`,
    ));

  it('takes the other of two when one is ruled out', () =>
    pick(
      ['Inside', 'Terrace'],
      `not inside | anywhere but inside | inside is no good => x=Terrace\noutside | neither inside nor terrace =>`,
    ));

  it('reads options that are numbers, times, signs or a yes', async () => {
    await pick(['2', '4', '6'], 'two | 2 please => x=2\n3 =>');
    await pick(['18:00', '19:30'], '7:30 pm | the second => x=19:30');
    await pick(['C', 'C++', 'C#'], 'c++ | C++ please => x=C++\nC => x=C');
    await pick(['Yes', 'No', 'Maybe later'], 'yeah sure => x=Yes\nnope => x=No\nI have no idea =>');
  });

  it('reads several', () =>
    pick(
      ['Ham', 'Olives', 'Blue cheese'],
      `ham and olives | Olives, Ham | 1 and 2 | everything but blue cheese | ham, olive, no cheese => x=Ham,Olives
      all of them => x=Ham,Olives,Blue cheese
      ham => x=Ham
      ham or olives | none | no ham or olives =>`,
      true,
    ));
});

describe.each([
  [
    'fr',
    {
      opening: 'une table pour 4 personnes demain à 20h',
      yes: "oui | d'accord | c'est parfait, merci | ça marche | pas de problème | très bien | oui c'est ça | je confirme",
      no: "non | pas d'accord | ce n'est pas bon | ne réservez pas | non merci | ça ne me va pas | surtout pas",
      neither: 'oui mais plus tard | peut-être | je ne sais pas | bonjour | ok attendez',
      five: 'non, plutôt 5 | en fait nous serons 5 | oui mais pour 5 personnes',
      change: "changer l'heure | je voudrais modifier l'heure",
      cancel: 'annuler | laisse tomber | je veux annuler la réservation | Stop, merci',
      question:
        "avez-vous des plats végétariens | est-ce qu'il y a un parking | comment annuler ? | vous avez du vin ?",
      name: "je m'appelle Ana Ruiz | c'est Ana Ruiz, merci | au nom d'Ana Ruiz | moi c'est Ana Ruiz | Ana Ruiz svp",
      noName: "j'ai faim | je suis fatigué | non merci | je ne sais pas | n'annulez pas | aucune idée",
      terrace: "en terrasse s'il vous plaît | la deuxième | pas à l'intérieur | terasse",
    },
  ],
  [
    'es',
    {
      opening: 'una mesa para 4 personas mañana a las 20:00',
      yes: 'sí | si | vale | perfecto, gracias | está bien | no hay problema | claro que sí | sí, por favor | de acuerdo',
      no: 'no | no está bien | no lo reserves | no, gracias | no es correcto | no estoy de acuerdo | claro que no',
      neither: 'sí pero más tarde | quizás | no sé | buenas tardes | si hay aparcamiento',
      five: 'no, que sean 5 | mejor 5 | sí, pero somos 5',
      change: 'cambiar la hora | quiero cambiar la hora',
      cancel: 'cancelar | olvídalo | quiero cancelar la reserva | no, cancela',
      question: 'tienen opciones veganas | ¿hay aparcamiento? | cómo puedo cancelar | cuánto cuesta',
      name: 'me llamo Ana Ruiz | soy Ana Ruiz, gracias | a nombre de Ana Ruiz | mi nombre es Ana Ruiz',
      noName: 'tengo hambre | soy vegetariana | no gracias | no lo sé | no quiero cancelar | hola',
      terrace: 'en la terraza por favor | la segunda | no quiero interior | terrasa',
    },
  ],
  [
    'de',
    {
      opening: 'einen Tisch für 4 Personen morgen um 20 Uhr',
      yes: 'ja | ja, gerne | passt | das stimmt so | alles klar, danke | kein Problem | klingt gut | ja bitte',
      no: 'nein | stimmt nicht | bitte nicht buchen | nein danke | das passt mir nicht | nicht ok | auf keinen Fall',
      neither: 'ja, aber später | vielleicht | ich weiß nicht | guten Abend | ok, Moment',
      five: 'nein, doch 5 | lieber 5 | ja, aber für 5 Personen',
      change: 'die Uhrzeit ändern | ich möchte die Uhrzeit ändern',
      cancel: 'abbrechen | vergiss es | ich möchte die Reservierung stornieren | Stopp bitte',
      question: 'haben Sie vegane Gerichte | gibt es Parkplätze | wie kann ich stornieren? | was kostet das',
      name: 'ich heiße Ana Ruiz | mein Name ist Ana Ruiz, danke | auf den Namen Ana Ruiz | ich bin Ana Ruiz | auf Ana Ruiz bitte',
      noName:
        'ich habe Hunger | ich bin müde | nein danke | keine Ahnung | nicht abbrechen | ich suche einen Kinderstuhl',
      terrace: 'auf der Terrasse bitte | das zweite | nicht drinnen | Terasse',
    },
  ],
  [
    'it',
    {
      opening: 'un tavolo per 4 persone domani alle 20',
      yes: "sì | si | va bene | perfetto, grazie | d'accordo | nessun problema | confermo | sì, grazie",
      no: "no | non va bene | non prenotare | no grazie | non è corretto | non sono d'accordo | assolutamente no",
      neither: 'sì ma più tardi | forse | non lo so | buonasera | ok aspetta',
      five: 'no, facciamo 5 | anzi 5 | sì, ma siamo in 5',
      change: "cambia l'ora | vorrei cambiare l'orario",
      cancel: 'annulla | lascia stare | voglio annullare la prenotazione | basta grazie',
      question: "avete piatti vegani | c'è un parcheggio | come posso annullare? | quanto costa",
      name: 'mi chiamo Ana Ruiz | sono Ana Ruiz, grazie | a nome di Ana Ruiz | il mio nome è Ana Ruiz',
      noName: 'ho fame | sono stanco | no grazie | non lo so | non annullare | ciao',
      terrace: 'in terrazza per favore | la seconda | non dentro | terraza',
    },
  ],
  [
    'pt',
    {
      opening: 'uma mesa para 4 pessoas amanhã às 20h',
      yes: 'sim | pode ser | está certo | perfeito, obrigado | tudo bem | sem problema | isso mesmo | sim, por favor',
      no: 'não | nao | não está certo | não reserve | não, obrigado | está errado | claro que não',
      neither: 'sim mas mais tarde | talvez | não sei | boa noite | ok espera',
      five: 'não, somos 5 | na verdade 5 | sim, mas para 5 pessoas',
      change: 'mudar a hora | quero alterar o horário',
      cancel: 'cancelar | deixa pra lá | quero cancelar a reserva | esquece',
      question: 'vocês têm opções veganas | tem estacionamento? | como posso cancelar | quanto custa',
      name: 'meu nome é Ana Ruiz | sou a Ana Ruiz, obrigada | em nome de Ana Ruiz | chamo-me Ana Ruiz',
      noName: 'estou com fome | sou vegetariano | não obrigado | não sei | não quero cancelar | olá',
      terrace: 'no terraço por favor | a segunda | dentro não | terraso',
    },
  ],
  [
    'nl',
    {
      opening: 'een tafel voor 4 personen morgen om 20:00',
      yes: 'ja | ja graag | klopt | dat is goed | prima, bedankt | geen probleem | doe maar | helemaal goed',
      no: 'nee | klopt niet | niet reserveren | nee bedankt | dat is niet goed | liever niet | niet akkoord',
      neither: 'ja maar later | misschien | ik weet het niet | goedenavond | ok wacht',
      five: 'nee, maak er 5 van | toch 5 | ja, maar voor 5 personen',
      change: 'de tijd wijzigen | ik wil de tijd veranderen',
      cancel: 'annuleren | laat maar | ik wil de reservering annuleren | stop alsjeblieft',
      question:
        'hebben jullie vegan gerechten | is er een parkeerplaats | hoe kan ik annuleren? | wat kost het',
      name: 'ik heet Ana Ruiz | mijn naam is Ana Ruiz, bedankt | op naam van Ana Ruiz | ik ben Ana Ruiz',
      noName: 'ik heb honger | ik ben moe | nee bedankt | geen idee | niet annuleren | hallo',
      terrace: 'op het terras graag | de tweede | niet binnen | teras',
    },
  ],
])('in %s', (locale, words) => {
  it('takes an opening message', () =>
    reads(`${words.opening} => party=4 day=2027-03-11 time=20:00`, 'nothing', { locale }));

  it('reads replies to the read-back', () =>
    reads(
      `${words.yes} => yes\n${words.no} => no\n${words.neither} =>\n${words.five} => party=5 no\n${words.change} => change:time no`,
      'confirm',
      { locale, values: filled },
    ));

  it('tells a name from a question, a control word and a non-answer', () =>
    reads(
      `${words.name} => name=Ana Ruiz\n${words.noName} =>\n${words.question} => ?\n${words.cancel} => cancel
      Ben | Dan de Vries | José García | Jean-Luc d'Arc | Maria da Silva | Ursula von der Leyen | Marco Lo Russo => name=$`,
      'name',
      { locale, values: table },
    ));

  it('takes common first names, though some are words too', () =>
    reads(`${FIRST_NAMES.split(/\s+/).join('|')} => name=$`, 'name', { locale, values: table }));

  it('reads a choice', () =>
    reads(`${words.terrace} => seat=${seats[locale][1]}`, 'seat', { locale, values: table }));
});

it('gives another language digits and the words of the author', async () => {
  const fields = [...booking('店内', 'テラス')];
  await reads('テラスでお願いします | 2 => seat=テラス', 'seat', { locale: 'ja', fields });
  await reads('4 => party=4', 'party', { locale: 'ja', fields });
  await reads('山田太郎 => name=$\n駐車場はありますか？ => ?', 'name', { locale: 'ja', fields });
});

it('reads a yes, a no or a question by itself', () => {
  const replies = ['sure', "no, don't book it", 'yes but later', 'pizza'];
  expect(replies.map((text) => readYesNo(text, 'en'))).toEqual([true, false, undefined, undefined]);
  expect(readYesNo("pas d'accord", 'fr-CA')).toBe(false);
  expect(['what is the capital of Peru', 'Peru'].map((text) => isQuestion(text, 'en'))).toEqual([
    true,
    false,
  ]);
});

it('checks a value that came another way', async () => {
  const { check } = await answerReader('en');
  const [party, day, time, seat] = booking();
  expect(check('4', party, clock)).toEqual({ value: 4 });
  expect(check(0, party, clock)).toEqual({ value: 0, refused: 'too_small' });
  expect(check(2.5, party, clock)).toEqual({ value: 2.5, refused: 'not_whole' });
  expect(check('2027-03-01', day, clock)).toEqual({ value: '2027-03-01', refused: 'in_the_past' });
  expect(check('2027-03-10', { ...day, min: 'tomorrow' }, clock)?.refused).toBe('too_early');
  expect(check('08:00', time, clock)).toEqual({ value: '08:00', refused: 'too_early' });
  expect(check('01:00', { ...time, min: '18:00', max: '02:00' }, clock)).toEqual({ value: '01:00' });
  expect(check('terrace', seat, clock)).toEqual({ value: 'Terrace' });
  expect(check('AB1', { name: 'code', type: 'text', pattern: '[A-Z]{2}\\d\\d' }, clock)?.refused).toBe(
    'no_match',
  );
  expect([check('Roof', seat, clock), check('soon', day, clock), check({}, party, clock)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

it('never confirms beside a change, and never throws, whatever is typed', async () => {
  const { read } = await answerReader('en');
  const word = fc.constantFrom(
    ...'yes no not but , ? . 5 8pm Friday terrace Ana name is change time for cancel can you'.split(' '),
  );
  const text = fc.oneof(
    fc.array(word, { maxLength: 9 }).map((list) => list.join(' ')),
    fc.string({ unit: 'binary' }),
  );
  const asked = fc.constantFrom(
    'confirm',
    'change',
    'nothing',
    ...booking().map(({ name }) => ({ field: name })),
  );
  fc.assert(
    fc.property(text, asked, (text, asked) => {
      const { answers, change, confirmed, control } = read(text, {
        fields: booking(),
        values: filled,
        asked,
        clock,
      });
      if (confirmed || control) expect([answers, change]).toEqual([[], undefined]);
    }),
    { seed: 14, numRuns: 400 },
  );
});

it.each([
  ['en', 'GB', 'oh two oh, seven nine four six, oh double one three', 'phone=+442079460113'],
  ['en', 'GB', 'it is plus four four two zero seven nine four six zero one two three', 'phone=+442079460123'],
  ['fr', 'FR', 'zéro six, douze, trente-quatre, vingt et un, soixante-dix-huit', 'phone=+33612342178'],
  ['de', 'DE', 'null drei null eins zwo drei vier fünf sechs sieben acht', 'phone=+493012345678'],
])('reads a phone number that is dictated in %s', async (locale, country, text, reading) => {
  expect(await said(text, 'phone', { locale, fields: [{ name: 'phone', type: 'phone', country }] })).toBe(
    reading,
  );
});

it('takes a holiday that is also a name for what was asked', async () => {
  expect(await said('May Day', 'name', { values: table })).toBe('name=May Day');
  expect(await said('my name is May Day', 'party')).toBe('name=May Day');
  expect(await said('May Day', 'day')).toBe('day=2027-05-01');
});
