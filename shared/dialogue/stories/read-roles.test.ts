import { describe, expect, it } from 'vitest';
import { checkBot } from '../../authoring/check';
import { chatWith } from '../test-support/chat';

function storyNeeding(requirement, files = {}, ports = {}) {
  const story = { require: [{ role: 'it', ...requirement, ask: [{ say: 'Which?' }] }], do: [{ say: 'OK' }] };
  return chatWith({ main: [], 'stories/order.yaml': story, ...files }, { ports });
}

async function storedFor(chat, event) {
  await chat.send({ text: 'order', nlu: { intent: 'order', entities: [] } });
  await chat.send(event);
  return chat.state.entities.it?.value;
}

describe("a story's requirement", () => {
  it.each([
    [{ type: 'name' }, "I'm Ana Ruiz, thanks", 'Ana Ruiz'],
    [{ type: 'name' }, 'do you have vegan options?', undefined],
    [{ type: 'people' }, 'me and my wife', 2],
    [{ type: 'people', max: 6 }, '9', undefined],
    [{ type: 'yes_no' }, 'no thanks', false],
    [{ type: 'choice', options: ['Inside', 'Terrace'] }, 'the second', 'Terrace'],
    [{ type: 'text' }, 'by the window', 'by the window'],
    [{ type: 'location' }, { location: { latitude: 1, longitude: 2 } }, { latitude: 1, longitude: 2 }],
    [{ type: 'time', min: '12:00' }, '8', '2027-03-01T20:00:00+00:00'],
  ])('of %j reads %j', async (requirement, event, value) => {
    const chat = storyNeeding(requirement);
    expect(checkBot(chat.bot).filter(({ code }) => code === 'unknown_entity')).toEqual([]);
    expect(await storedFor(chat, event)).toEqual(value);
  });

  it.each([
    ['what is the weather in Paris?', undefined],
    ['how about Paris?', 'Paris'],
  ])('takes from the question %j the value %j', async (text, value) => {
    const entities = [
      { type: 'city', role: 'city', value: 'Paris', start: text.indexOf('Paris'), end: text.length - 1 },
    ];
    const ports = { understand: async () => ({ intent: null, confidence: 0, ranking: [], entities }) };
    expect(await storedFor(storyNeeding({ type: 'city' }, {}, ports), text)).toBe(value);
  });

  it("leaves a type to the bot's own entity of that name", async () => {
    const chat = storyNeeding(
      { type: 'name' },
      { 'nlu/en.yaml': { entities: { name: { values: ['Rex'] } } } },
    );
    expect(await storedFor(chat, 'Ana Ruiz')).toBeUndefined();
  });
});
