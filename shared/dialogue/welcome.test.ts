import { expect, it } from 'vitest';
import { chatWith, when } from './test-support/chat';

const hello = when('chat_opened', { say: 'Welcome' });
const asking = when('chat_opened', { question: { into: 'name', ask: 'Name?' } });
const rest = when('everything_else', { say: 'Answer' });
const hours = when({ keyword: 'hours' }, { say: 'Nine' });

it.each([
  [[hello, rest], 'Hey there!', 'Welcome'],
  [[hello, rest], 'Do you deliver?', 'Answer'],
  [[hello], 'Do you deliver?', 'Welcome'],
  [[asking, rest], 'I want to apply', 'Name?'],
  [[asking, hours], 'hours', 'Nine'],
])(
  'a first message on WhatsApp stands for opening the chat, unless it has an answer: %#',
  async (main, text, said) => {
    const { replies } = await chatWith({ main }).turn({ text, channel: 'whatsapp' });
    expect(replies).toMatchObject([{ text: said }]);
  },
);

it('welcomes only once, and not where a chat can be opened', async () => {
  const chat = chatWith({ main: [hello, rest] });
  await chat.turn({ text: 'hi', channel: 'whatsapp' });
  expect((await chat.turn('hi')).replies).toMatchObject([{ text: 'Answer' }]);
  expect((await chatWith({ main: [hello, rest] }).turn('hi')).replies).toMatchObject([{ text: 'Answer' }]);
});
