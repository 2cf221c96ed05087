import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ask } from '../ask';
import { indexOf } from '../test-support/indexes';

const read = (name) => readFileSync(`shared/retrieval/test-support/faqs/${name}.md`, 'utf8');
const club =
  '# Health Club\n\nThe Health Club costs £16 a month.\n\n## What is included\n\n- A booster\n- Flea treatment';
const vet = indexOf(
  { faq: read('surgery'), handbook: read('surgery-handbook'), club },
  { answer: { readable_rows: true } },
);

it.each([
  ['are grapes dangerous for dogs?', 'Is chocolate dangerous for dogs?'],
  ['how often should I worm my cat?', 'How often should I worm my dog?'],
  ['at what age can my dog be neutered?', 'At what age can my cat be neutered?'],
  ['are you open on christmas day', 'What are your opening hours?'],
  ['is chocolate safe for dogs?', 'Is chocolate dangerous for dogs?'],
  ['can dogs eat chocolate', 'Is chocolate dangerous for dogs?'],
  ['is chocolate not dangerous for dogs', 'Is chocolate dangerous for dogs?'],
  ['can I give my dog a tablet', 'How to give a cat a tablet'],
])('only offers what is near to %j', async (message, offered) => {
  const { status, suggestions } = await ask([vet], message);
  expect([status, suggestions]).toEqual(['not_found_in_context', expect.arrayContaining([offered])]);
});

it.each([
  'how much does euthanasia cost',
  'when should my rabbit be vaccinated?',
  'can you look after my dog while I am on holiday',
  'can I give my cat paracetamol',
])('does not answer %j', async (message) => {
  expect((await ask([vet], message)).status).toBe('not_found_in_context');
});

it.each(['takeaway', 'my cat keeps vomiting'])('offers nothing for %j', async (message) => {
  expect(await ask([vet], message)).toMatchObject({ status: 'not_found_in_context', suggestions: [] });
});

it.each([
  ['de', 'Ist Schokolade gefährlich für Hunde?', 'Ja.', 'Ist Schokolade ungefährlich für Hunde?'],
  [
    'fr',
    'Le chocolat est-il dangereux pour les chiens ?',
    'Oui.',
    'Le raisin est-il dangereux pour les chiens ?',
  ],
  ['es', '¿Están prohibidos los perros en la piscina?', 'Sí.', '¿Están permitidos los perros en la piscina?'],
  ['nl', 'Is een helm verplicht op de fiets?', 'Ja.', 'Is een helm niet verplicht op de fiets?'],
])('keeps a yes to its own question in %s', async (language, question, answer, message) => {
  const index = indexOf({ faq: `Q: ${question}\nA: ${answer}\n\nQ: Wifi?\nA: 1234` }, { language });
  expect(await ask([index], message)).toMatchObject({
    status: 'not_found_in_context',
    suggestions: [question],
  });
});

it.each([
  ['found a tick on my dog', /^1\. Slide.*Never burn or squeeze a tick\.$/s],
  ['how do I remove a tick', /^1\. Slide.*Never burn or squeeze a tick\.$/s],
  ['do you see guinea pigs', /^Yes, rabbits/],
  ['how much is it to neuter a dog', /^Neutering — Cat: £95 · Dog: £220 · Rabbit: £110$/],
])('answers %j whole', async (message, expected) => {
  expect((await ask([vet], message)).answer).toMatch(expected);
});

it.each([
  ['how much is it to neuter a dog', 'and a cat?', /Cat: £95/],
  ['how much is the health club', 'what does it include?', /booster.*Flea/s],
])('follows %j with %j', async (first, second, expected) => {
  const history = [
    { role: 'user' as const, content: first },
    { role: 'assistant' as const, content: (await ask([vet], first)).answer },
  ];
  expect((await ask([vet], second, { history })).answer).toMatch(expected);
});
