import { describe, expect, it } from 'vitest';
import { DEFAULT_THRESHOLD, nluFileSchema } from '../../bot/schema/nlu';
import { trainModel, understand } from '../model';

async function taught(locale, file) {
  const model = await trainModel({ locale, ...nluFileSchema.parse(file) });
  const clock = { now: new Date(0), timeZone: 'UTC' };
  return (text) => understand(model, text, { threshold: DEFAULT_THRESHOLD, clock, readBuiltIns: () => [] });
}

describe('in English', async () => {
  const read = await taught('en', {
    intents: {
      affirm: ['yes', 'ok', 'sure', 'that is right', 'book it', 'I agree', 'correct'],
      deny: ['no', 'nope', 'no thanks', 'wrong'],
      cancel_order: [
        'cancel my order',
        'I want to cancel the order',
        'please cancel it',
        "I can't cancel my order",
      ],
      track_order: ['where is my parcel', 'track my parcel', 'has my parcel shipped', 'find my parcel'],
      refund: ['I want a refund', 'get a refund', 'refund me please', 'money back'],
      balance: ["what's my balance", 'show my balance', 'how much money do I have'],
      card_trouble: ['my card is not working', 'my card does not work', 'the card was declined'],
      login: ["I can't log in", 'help me log in', 'reset my password', 'login page'],
    },
  });

  it.each([
    ['not ok', 'deny'],
    ['that is not right', 'deny'],
    ['That isn’t correct.', 'deny'],
    ["no, don't book it", 'deny'],
    ["ok don't book it", 'deny'],
    ['I do not agree', 'deny'],
    ["I'm not sure", null],
    ["don't cancel my order", null],
    ['please do not cancel the order', null],
    ['I dont want to cancel my order', null],
    ['no need to cancel my order', null],
    ['could you not cancel my order?', null],
    ["I don't want a refund", null],
    ["don't cancel my order, just track my parcel", 'track_order'],
  ])('takes back the intent that "%s" negates', (text, intent) => expect(read(text).intent).toBe(intent));

  it.each([
    ["my card isn't working", 'card_trouble'],
    ['I cannot log in', 'login'],
    ["I don't remember, what's my balance", 'balance'],
    ["I don't know my balance", 'balance'],
    ["I can't find my parcel", 'track_order'],
    ['my parcel has not shipped', 'track_order'],
    ["I didn't get a refund", 'refund'],
    ["why didn't you cancel my order", 'cancel_order'],
    ["I don't want it, cancel my order", 'cancel_order'],
    ["I don't want my order", 'cancel_order'],
    ['no I want a refund', 'refund'],
  ])('leaves "%s" its intent', (text, intent) => expect(read(text).intent).toBe(intent));
});

it.each([
  [
    'fr',
    ['oui', "d'accord", "c'est bon"],
    ['annuler ma commande', 'annulez la commande', 'je veux annuler'],
    [
      "pas d'accord",
      "ce n'est pas bon",
      "n'annulez pas ma commande",
      'je ne veux pas annuler ma commande',
      'annule pas ma commande',
    ],
    "je n'arrive pas à annuler ma commande",
  ],
  [
    'es',
    ['sí', 'de acuerdo', 'es correcto'],
    ['cancelar mi pedido', 'cancela el pedido', 'quiero cancelar'],
    ['no estoy de acuerdo', 'no es correcto', 'no canceles mi pedido', 'no quiero cancelar el pedido'],
    'no puedo cancelar mi pedido',
  ],
  [
    'de',
    ['ja', 'das stimmt', 'in Ordnung'],
    ['meine Bestellung stornieren', 'storniere die Bestellung', 'ich will stornieren'],
    [
      'das stimmt nicht',
      'nicht in Ordnung',
      'storniere meine Bestellung nicht',
      'bitte die Bestellung nicht stornieren',
    ],
    'ich kann meine Bestellung nicht stornieren',
  ],
  [
    'it',
    ['sì', 'va bene', "d'accordo"],
    ['annulla il mio ordine', "annullare l'ordine", 'voglio annullare'],
    ['non va bene', "non sono d'accordo", 'non annullare il mio ordine'],
    'non riesco ad annullare il mio ordine',
  ],
  [
    'pt',
    ['sim', 'está certo', 'concordo'],
    ['cancelar o meu pedido', 'cancele o pedido', 'quero cancelar'],
    ['não está certo', 'não concordo', 'não cancele o meu pedido'],
    'não consigo cancelar o meu pedido',
  ],
  [
    'nl',
    ['ja', 'dat klopt', 'akkoord'],
    ['mijn bestelling annuleren', 'annuleer de bestelling', 'ik wil annuleren'],
    [
      'dat klopt niet',
      'niet akkoord',
      'annuleer mijn bestelling niet',
      'ik wil mijn bestelling niet annuleren',
    ],
    'ik kan mijn bestelling niet annuleren',
  ],
])('heeds negation in %s', async (locale, affirm, cancel, negated, trouble) => {
  const read = await taught(locale, { intents: { affirm, cancel } });
  expect(negated.filter((text) => read(text).intent !== null)).toEqual([]);
  expect(read(trouble).intent).toBe('cancel');
});

describe('a value that is turned down', () => {
  const entities = { city: { values: ['Lyon', 'Marseille'] } };
  const found = async (locale, file, text) =>
    (await taught(locale, file))(text).entities.map(({ value }) => value);

  it.each([
    ['en', 'to Lyon, not Marseille'],
    ['en', 'not to Marseille but to Lyon'],
    ['en', 'Lyon instead of Marseille'],
    ['en', 'why not Lyon?'],
    ['fr', 'à Lyon, pas à Marseille'],
    ['es', 'no, Lyon en vez de Marseille'],
    ['de', 'nicht nach Marseille, sondern nach Lyon'],
    ['it', 'a Lyon, non a Marseille'],
    ['pt', 'para Lyon, não Marseille'],
    ['nl', 'naar Lyon, niet naar Marseille'],
  ])('is left out in %s: %s', async (locale, text) => {
    expect(await found(locale, { entities }, text)).toEqual(['Lyon']);
  });

  it('is kept when the examples mark such values', async () => {
    const intents = { avoid: ['not via [Lyon](city:avoided)'] };
    expect(await found('en', { intents, entities }, 'not via Marseille')).toEqual(['Marseille']);
  });
});
