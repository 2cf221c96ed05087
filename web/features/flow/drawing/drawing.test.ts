import { draftOf } from '@repartee/shared/authoring/edit/test-support/shop';
import { actionKinds } from '@repartee/shared/bot/actions/table';
import { chatWith } from '@repartee/shared/dialogue/test-support/chat';
import { describe, expect, it } from 'vitest';
import { seedKind } from '../../../kit/forms/seed';
import { drawnCardsOf } from './cards';
import { edgesOf } from './edges';
import { linesOf, plainText } from './text';
import { visitorPlace } from './visitor';

const options = [
  { title: 'Book', reply: 'book' },
  { title: 'Hours', payload: 'hours' },
  { title: 'Again', payload: 'main/again' },
  { title: 'Site', url: 'https://example.com' },
];
const fields = [
  { into: 'party', type: 'people', ask: 'For how many?', max: 12 },
  { into: 'day', type: 'date', ask: 'Which day?', future: true },
];
const files = {
  'contexts/main.yaml': {
    blocks: [
      { when: 'chat_opened', do: [{ buttons: { text: '{{ label("hi") }}', options } }] },
      { when: { postback: 'hours' }, do: [{ say: 'Nine to five.' }] },
      { when: { postback: 'again' }, do: [{ reply: 'book' }] },
      { when: { keyword: ['book', 'table'] }, do: [{ reply: 'book' }] },
      { when: 'any_number', do: [{ if: { test: 'vars.day', else: [{ say: 'No' }] } }] },
    ],
  },
  'labels/en.yaml': { hi: 'Welcome!' },
  'replies/book.yaml': {
    title: 'Book a table',
    do: [
      { form: { name: 'booking', fields, confirm: 'For {{ vars.party }}?' } },
      { http: { url: 'https://example.com/bookings', on_error: [{ reply: 'failed' }, 'skip_rest'] } },
      { say: 'See you {{ vars.day | date }}.' },
    ],
  },
  'replies/failed.yaml': [{ say: 'Sorry.' }],
};
const bot = draftOf(files);
const read = (id) =>
  drawnCardsOf(bot)
    .get(id)
    .lines.filter(({ text, tag }) => text || tag)
    .map(({ text, tag, summary, outlet }) =>
      [tag, plainText(text), summary, outlet && 'o'].filter(Boolean).join(' | '),
    );

describe('the drawing', () => {
  it('gives the welcome and each long list a card, and keeps short lists in their rows', () => {
    expect([...drawnCardsOf(bot).keys()]).toEqual([
      'start',
      'contexts/main',
      'contexts/main#any_number',
      'replies/book',
      'replies/failed',
    ]);
    expect(read('start')).toEqual(['Welcome!', 'Book | o', 'Hours | o', 'Again | o', 'Site']);
    expect(read('contexts/main')).toEqual([
      'When the visitor…',
      'taps | hours | Nine to five. | o',
      'taps | again | o',
      'types | book, table | o',
      'types a number',
    ]);
  });

  it('shows questions, branches and messages from top to bottom', () => {
    expect(read('replies/book')).toEqual([
      'Form · booking',
      '1–12 people | For how many?',
      'future day | Which day?',
      'read back | For party?',
      'if cancelled | o',
      'Call a web service · GET /bookings',
      'if it fails | o',
      'See you day.',
    ]);
    expect(read('contexts/main#any_number').slice(1)).toEqual(['otherwise | o', 'No']);
  });

  it('leads a button to the steps that a tap runs', () => {
    const edges = [...edgesOf(bot).values()].filter(({ kind }) => kind === 'button');
    expect(edges.map(({ label, to }) => `${label} ${to}`)).toEqual([
      'Book replies/book',
      'Hours contexts/main',
      'Again replies/book',
    ]);
  });

  it('draws every kind of action, on lines with ids of their own', () => {
    const all = Object.entries(actionKinds).map(([name, kind]) => seedKind(name, kind));
    const { lines } = drawnCardsOf(draftOf({ ...files, 'replies/all.yaml': all })).get('replies/all');
    expect(new Set(lines.map(({ place }) => place.path[0])).size).toBe(all.length);
    expect(new Set(lines.map(({ id }) => id)).size).toBe(lines.length);
  });

  it('lights the question that waits', async () => {
    const chat = chatWith(files);
    await chat.turn('book');
    const { here, lit } = visitorPlace(chat.bot, await chat.turn('4'), 'main', chat.state.forms.at(-1));
    expect([here, lit.get(here)]).toEqual(['replies/book', 'question replies/book.yaml#do/0/form/fields/1']);
  });

  it('counts wrapped lines, line breaks and words that are too long', () => {
    const texts = ['', 'one two', 'one two three four five', 'a\nb', 'x'.repeat(40), 'x '.repeat(200)];
    expect(texts.map((text) => linesOf(text, 100, 8))).toEqual([1, 1, 2, 2, 3, 8]);
  });
});
