import { expect, it } from 'vitest';
import { nluFileSchema } from '../../bot/schema/nlu';
import { trainModel, understand } from '../../nlu/model';
import { chatWith, when } from '../test-support/chat';

const nlu = {
  intents: {
    search: [
      'book a train',
      'a train from [Lille](city:origin)',
      'from [Nice](city:origin)',
      'leaving [Rome](city:origin)',
    ],
  },
  entities: { city: { values: ['Paris'] } },
};
const model = await trainModel({ locale: 'en', ...nluFileSchema.parse(nlu) });

it.each([
  ['from Annecy', 'Annecy', 0.4],
  ['what is the capital of Peru', 'Pardon', 0.4],
  // At this threshold they have no intent.
  ['what about Paris?', 'Paris', 0.98],
  ['how is the weather in Paris?', 'Pardon', 0.98],
])('a story that asks "From?" and hears "%s" says %s', async (text, reply, threshold) => {
  const search = {
    require: [{ role: 'origin', ask: [{ say: 'From?' }] }],
    do: [{ say: '{{ entities.origin }}' }],
  };
  const read = async (said, { now }) =>
    understand(model, said, { threshold, clock: { now, timeZone: 'UTC' }, readBuiltIns: () => [] });
  const files = {
    'nlu/en.yaml': nlu,
    'stories/search.yaml': search,
    main: [when('everything_else', 'Pardon')],
  };
  const chat = chatWith(files, { ports: { understand: read } });
  expect(await chat.send('book a train')).toBe('From? @main');
  expect(await chat.send(text)).toBe(`${reply} @main`);
});
