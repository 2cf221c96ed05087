import { describe, expect, it } from 'vitest';
import { choicesOf } from '../../bot/reply';
import { mockModels } from '../../models/test-support/mock-models';
import { factsOf } from '../facts';
import { handBack } from '../handoff';
import { chatWith, when } from '../test-support/chat';
import { nextDue } from '../time/pending';

const fields = [
  { into: 'party', type: 'people', ask: 'How many?', max: 12 },
  { into: 'day', type: 'date', ask: 'Which day?', future: true },
  { into: 'seat', type: 'choice', ask: 'Where?', options: ['Inside', 'Terrace'], optional: true },
  { into: 'name', type: 'name', ask: 'Name?' },
];
const confirm = 'For {{ vars.party }} on {{ vars.day }}?';

function booking(form = {}, ...blocks) {
  const book = { form: { name: 'booking', fields, confirm, ...form } };
  return chatWith({
    main: [when({ regular_expression: '^book' }, book, 'Booked, {{ vars.name }}.'), ...blocks],
  });
}

/** The replies to the last of these messages. */
async function after(chat, ...events) {
  let said = '';
  for (const event of events) said = await chat.send(event);
  return said.replace(/ ?@[\w/]+$/, '');
}

const button = (turn, title) => ({
  payload: turn.replies.flatMap(choicesOf).find((one) => one.title === title).payload,
});
const toConfirm = ['book', '4', 'tomorrow', 'skip', 'Ana'];
const GO_ON = 'We can go on where we left off, if you like.';

describe('a form', () => {
  it('asks one question at a time, reads back, and then lets its list go on', async () => {
    const chat = booking();
    expect((await chat.turn('book')).asking).toEqual({ form: 'booking', field: 'party' });
    expect(await after(chat, '4')).toBe('Which day?');
    expect(await after(chat, 'tomorrow', 'skip', 'Ana')).toBe('For 4 on 2027-03-02?');
    const last = await chat.turn('yes');
    expect(last.replies).toEqual([{ type: 'text', text: 'Booked, Ana.' }]);
    expect(last.asking).toBeUndefined();
    const values = { party: 4, day: '2027-03-02', seat: null, name: 'Ana' };
    expect(last.vars).toEqual(values);
    expect(last.forms).toMatchObject([{ id: 1, form: 'booking', status: 'completed', field: null, values }]);
  });

  it('takes answers from the message that started it, and says so in the trace', async () => {
    const turn = await booking().turn('book a table for 4 people tomorrow');
    expect(turn.asking.field).toBe('seat');
    expect(turn.trace.map(({ note }) => note)).toContain('took party and day, then asked for seat');
  });

  it('changes only the corrected field, and confirms again', async () => {
    const chat = booking();
    expect(await after(chat, ...toConfirm, 'no, make it 5')).toBe(
      'Changed party to 5., For 5 on 2027-03-02?',
    );
    expect(await after(chat, 'no')).toBe('What would you like to change?');
    expect(await after(chat, 'Day')).toBe('Which day?');
    expect(await after(chat, '2027-03-05')).toBe(
      'Changed day to Friday, March 5, 2027., For 5 on 2027-03-05?',
    );
  });

  it('gives a bare correction to the time that was just given, if it is near', async () => {
    const time = { into: 'time', type: 'time', ask: 'When?' };
    const chat = booking({ fields: [fields[0], time, fields[3]] });
    await after(chat, 'book', '2', '7pm', 'no, make it 8');
    expect(chat.state.vars).toMatchObject({ party: 2, time: '20:00' });
  });

  it('asks again for a field whose correction was refused', async () => {
    const chat = booking();
    expect(await after(chat, ...toConfirm, 'make it 20')).toBe('Sorry, it can be at most 12., How many?');
    expect(chat.state.vars.party).toBe(4);
  });

  it('restores the earlier values when it is cancelled, and drops the rest of the list', async () => {
    const chat = booking({ on_cancel: [{ say: 'No problem.' }] });
    chat.state.vars = { party: 2 };
    await after(chat, 'book');
    expect(chat.state.vars).toEqual({});
    await after(chat, '4', 'tomorrow');
    const turn = await chat.turn('Cancel.');
    expect(turn).toMatchObject({
      replies: [{ text: 'No problem.' }],
      forms: [{ status: 'cancelled', field: 'seat' }],
    });
    expect(turn.vars).toEqual({ party: 2 });
  });

  it('goes back, and does not skip a required field', async () => {
    const chat = booking();
    expect(await after(chat, 'book', 'back')).toBe('This is the first question., How many?');
    expect(await after(chat, '4', 'skip')).toBe('I need an answer to this one to go on., Which day?');
    expect(await after(chat, 'back')).toBe('How many?');
    expect(await after(chat, '6')).toBe('Changed party to 6., Which day?');
  });

  it('offers to cancel after three bad answers, and still takes a good one', async () => {
    const stuck = ['book', '20', '30', '40'];
    expect(await after(booking(), ...stuck)).toMatch(/at most 12.*Would you like to cancel\?$/);
    expect(await after(booking(), ...stuck, 'yes')).toBe('All right, cancelled.');
    expect(await after(booking(), ...stuck, 'no')).toBe('How many?');
    expect(await after(booking(), ...stuck, '4')).toBe('Which day?');
    expect(await after(booking({ tries: 1, on_give_up: [{ say: 'Call us.' }] }), 'book', '20')).toMatch(
      /Call us.$/,
    );
  });

  it('is dropped after a long silence', async () => {
    const chat = booking({}, when('everything_else', 'Hello'));
    expect(await after(chat, 'book', '4', { wait: 25 * 3600, text: 'tomorrow' })).toBe('Hello');
    expect(chat.state.vars).toEqual({});
  });

  it("speaks the visitor's language, in the author's words where there are any", async () => {
    const form = { form: { fields } };
    const chat = chatWith({
      main: [when({ keyword: 'go' }, form)],
      'labels/sv.yaml': { form_cancel: ['Avbryt', 'sluta'], form_cancelled: 'Avbrutet.' },
    });
    expect(await after(chat, { text: 'go', locale: 'fr' }, '20')).toBe(
      'Désolé, le maximum est de 12., How many?',
    );
    expect(await after(chat, { text: 'Sluta!', locale: 'sv' })).toBe('Avbrutet.');
  });
});

describe("a field's rules", () => {
  const formOf = (...own) =>
    chatWith({ main: [when({ keyword: 'go' }, { form: { fields: own, confirm: 'OK?' } })] });

  it('asks a field, or empties it, as a correction changes its condition', async () => {
    const chat = formOf(fields[0], {
      into: 'deposit',
      type: 'yes_no',
      ask: 'Deposit?',
      if: 'vars.party > 6',
    });
    expect(await after(chat, 'go', '4')).toBe('OK?');
    expect(await after(chat, 'make it 8 people')).toBe('Changed party to 8., Deposit?');
    expect(await after(chat, 'yes', 'make it 3 people')).toBe('Changed party to 3., OK?');
    expect(chat.state.vars).toEqual({ party: 3, deposit: null });
  });

  it('checks a later answer again when the one that it depends on changes', async () => {
    const check = { test: 'value.amount >= vars.party * 10', otherwise: 'It is 10 a head.' };
    const chat = formOf(fields[0], { into: 'budget', type: 'money', ask: 'Budget?', check });
    expect(await after(chat, 'go', '4', '$30')).toBe('It is 10 a head., Budget?');
    expect(await after(chat, '$50', 'make it 6 people')).toBe(
      'Changed party to 6., It is 10 a head., Budget?',
    );
  });

  it('prefills only with a valid value', async () => {
    const [valid, invalid] = [4, 40].map((party) => {
      const chat = formOf({ ...fields[0], prefill: true });
      chat.state.vars = { party };
      return after(chat, 'go');
    });
    expect([await valid, await invalid]).toEqual(['OK?', 'How many?']);
  });

  it('offers the options that its ask has just fetched', async () => {
    const ask = [{ set: { rooms: [{ title: 'Attic', value: 7 }] } }, { say: 'Room?' }];
    const chat = formOf({ into: 'room', type: 'choice', ask, options: 'vars.rooms' });
    await chat.turn(button(await chat.turn('go'), 'Attic'));
    expect(chat.state.vars.room).toBe(7);
  });

  it('takes a file only of an accepted kind, and a location', async () => {
    const chat = formOf(
      { into: 'cv', type: 'file', ask: 'CV?', accept: '.pdf' },
      { into: 'at', type: 'location', ask: 'At?' },
    );
    const file = (name) => ({ attachment: { type: 'file', name } });
    expect(await after(chat, 'go', file('cv.exe'))).toBe('Please send a file of this kind: .pdf., CV?');
    expect((await chat.turn(file('cv.PDF'))).replies).toEqual([{ type: 'location_request', text: 'At?' }]);
    expect(await after(chat, { location: { latitude: 1, longitude: 2 } })).toBe('OK?');
  });

  it.each(['en', 'de', 'sv', 'ja', 'ru', 'pl'])("takes what a chat's pickers send, in %s", async (locale) => {
    const sent = { date: '2027-03-19', time: '19:30', datetime: '2027-03-19T19:30' };
    const chat = formOf(...Object.keys(sent).map((type) => ({ into: type, type, ask: '?' })));
    await after(chat, { text: 'go', locale }, ...Object.values(sent));
    expect(chat.state.vars).toEqual({ ...sent, datetime: '2027-03-19T19:30:00+00:00' });
  });

  it('does not take a sticker for a file', async () => {
    const chat = formOf({ into: 'cv', type: 'file', ask: 'CV?' });
    expect(await after(chat, 'go', { attachment: { type: 'sticker', url: 'https://x.test/1' } })).toMatch(
      /CV\?$/,
    );
  });

  it('tells a chat which control fits', async () => {
    const chat = booking();
    expect((await chat.turn('book')).replies[0].input).toEqual({ type: 'number', max: 12, whole: true });
    expect((await chat.turn('4')).replies[0].input).toEqual({ type: 'date', min: '2027-03-01' });
  });
});

describe("a form's buttons", () => {
  it('correct their own field when they are clicked late, and never fill another', async () => {
    const chat = booking();
    await after(chat, 'book', '4');
    const seats = await chat.turn('tomorrow');
    expect(await after(chat, button(seats, 'Inside'), button(seats, 'Terrace'))).toBe(
      'Changed seat to Terrace., Name?',
    );
    await after(chat, 'cancel');
    expect(await after(chat, button(seats, 'Inside'))).toBe('That button was for an earlier question.');
    expect(await after(chat, 'book', button(seats, 'Inside'))).toBe(
      'That button was for an earlier question., How many?',
    );
  });

  it('do not confirm values other than those read back', async () => {
    const chat = booking();
    await after(chat, ...toConfirm.slice(0, -1));
    const first = await chat.turn('Ana');
    const second = await chat.turn('make it 5 people');
    expect((await chat.turn(button(first, 'Yes'))).asking).toEqual({ form: 'booking', field: null });
    expect(await after(chat, button(second, 'Yes'))).toBe('Booked, Ana.');
  });

  it('tick several options until Done', async () => {
    const question = {
      into: 'extras',
      type: 'choice',
      multiple: true,
      ask: 'Extras?',
      options: ['Cake', 'Wine', 'Roses'],
    };
    const chat = chatWith({ main: [when({ keyword: 'go' }, { question }, '{{ vars.extras | join("+") }}')] });
    let turn = await chat.turn('go');
    for (const title of ['Roses', 'Wine', 'Cake', '✓ Wine', 'Done'])
      turn = await chat.turn(button(turn, title));
    expect(turn.replies[0].text).toBe('Cake+Roses');
  });

  it('can be typed by number where a platform has to list them', async () => {
    const options = Array.from({ length: 12 }, (_, index) => `Room ${'ABCDEFGHIJKL'[index]}`);
    const chat = chatWith({
      main: [when({ keyword: 'go' }, { question: { into: 'room', type: 'choice', ask: '?', options } })],
    });
    await after(chat, { text: 'go', channel: 'whatsapp' }, '12');
    expect(chat.state.vars.room).toBe('Room L');
  });
});

describe('while a form waits', () => {
  const hours = when({ intent: 'hours' }, 'Noon to ten.');
  const meant = (text, intent) => ({ text, nlu: { intent, entities: [] } });

  it('lets a catch-all answer only a question, and then asks again', async () => {
    const chat = booking({}, when('everything_else', 'From the FAQ.'));
    expect(await after(chat, ...toConfirm.slice(0, -1), 'do you have vegan options?')).toBe(
      'From the FAQ., Name?',
    );
    expect(await after(chat, '$%&')).toBe("Sorry, I didn't catch that., Name?");
    expect(chat.state.vars.name).toBeUndefined();
  });

  it('is not silent when nothing answers a question', async () => {
    expect(await after(booking(), 'book', 'is there parking?')).toBe(
      "Sorry, I can't answer that., How many?",
    );
  });

  it('puts keywords before answers, and clear answers before intents', async () => {
    const chat = booking({}, when({ keyword: '7' }, 'Lucky.'), hours);
    expect(await after(chat, 'book', '7')).toBe('Lucky., How many?');
    expect(await after(chat, meant('4', 'hours'))).toBe('Which day?');
    expect(await after(chat, meant('opening hours', 'hours'))).toBe('Noon to ten., Which day?');
  });

  it('completes on a yes with a question, and answers it', async () => {
    const chat = booking({}, hours);
    expect(await after(chat, ...toConfirm, meant('Yes. When do you open?', 'hours'))).toBe(
      'Noon to ten., Booked, Ana.',
    );
  });

  it('stores a question in a text field only if that was asked for, or is sent twice', async () => {
    const asking = (ask) =>
      chatWith({ main: [when({ keyword: 'go' }, { question: { into: 'note', ask } }, 'Saved.')] });
    expect(await after(asking('What is your question?'), 'go', 'Is there a lift?')).toBe('Saved.');
    const chat = asking('Any notes?');
    expect(await after(chat, 'go', 'Is there a lift?')).toMatch(/send it again., Any notes\?$/);
    expect(await after(chat, 'Is there a lift?')).toBe('Saved.');
  });

  it('lets another form run, and then offers to go on', async () => {
    const news = when(
      { intent: 'news' },
      { question: { into: 'from', type: 'date', ask: 'From when?' } },
      'Signed up.',
    );
    const chat = booking({}, news);
    expect(await after(chat, 'book', '4', meant('sign me up for the news from Friday', 'news'))).toBe(
      `Signed up., ${GO_ON}, Which day?`,
    );
    expect(await after(chat, 'yes')).toBe('Which day?');
    expect(await after(chat, meant('news', 'news'))).toBe('From when?');
    expect(await after(chat, 'tomorrow', 'no')).toBe('All right, cancelled.');
  });

  it('resumes when it is reached again', async () => {
    const chat = booking();
    expect(await after(chat, 'book', '4', 'book')).toBe('Which day?');
    expect(await after(chat, 'tomorrow', 'skip', 'Ana', 'yes')).toBe('Booked, Ana.');
  });

  it('stands aside for an ask, and outlasts a move', async () => {
    const chat = chatWith({
      main: {
        blocks: [
          when({ keyword: 'go' }, { form: { fields } }),
          when({ keyword: 'age' }, { ask: 'age' }),
          when({ keyword: 'shop' }, { change_to: 'shop' }),
        ],
        contexts: {
          age: { on_enter: [{ say: 'Age?' }], blocks: [when('any_number', 'Thanks.', 'exit_answer')] },
        },
      },
      shop: { on_enter: [{ say: 'Shop.' }] },
    });
    expect(await after(chat, 'go', 'age')).toBe('Age?');
    expect(await after(chat, '9')).toBe(`Thanks., ${GO_ON}, How many?`);
    expect(await after(chat, 'shop')).toBe(`Shop., ${GO_ON}, How many?`);
    expect(await chat.send('4')).toBe('Which day? @shop');
  });

  it('asks again after a hand-over, however that ends', async () => {
    const chat = booking({}, when({ keyword: 'human' }, { handoff: { message: 'One moment.' } }));
    expect(await after(chat, 'book', 'human')).toBe('One moment.');
    expect(await after(chat, '4')).toBe('');
    expect(await after(chat, { wait: 3600 })).toMatch(/nobody is free.*How many\?$/);
    await after(chat, 'human');
    chat.state = handBack(chat.state);
    expect(await after(chat, { wait: 0 })).toBe(`${GO_ON}, How many?`);
    expect(nextDue(chat.bot, chat.state)).toBeNull();
  });

  it('asks again after a scheduled message', async () => {
    const chat = booking({}, when({ keyword: 'remind' }, 'Ping.', { scheduled: { time: '1 h' } }));
    expect(await after(chat, 'remind', 'book', { wait: 7200 })).toBe('Ping., How many?');
  });

  it('counts an answer as neither an intent nor a miss', async () => {
    const chat = booking({}, hours);
    await after(chat, ...toConfirm.slice(0, -1));
    for (const event of ['$%&', { text: 'Ana', nlu: { intent: 'hours', confidence: 0.6 } }]) {
      const before = chat.state;
      const facts = factsOf({
        event: typeof event === 'string' ? { text: event } : event,
        before,
        now: '2027-03-01T09:00:00Z',
        turn: await chat.turn(event),
      });
      expect(facts).toMatchObject({ intent: null, missed: false });
    }
  });
});

describe("a form's model", () => {
  const withModel = (...replies) => {
    const models = mockModels({ chat: replies.map((reply) => JSON.stringify(reply)) });
    const form = { form: { fields, model: 'default' } };
    return chatWith({ main: [when({ keyword: 'go' }, form)] }, { ports: { models } });
  };

  it('reads what the rules could not, and its values pass the same checks', async () => {
    const chat = withModel({ party: 22 }, { party: 11 });
    expect(await after(chat, 'go', 'both football teams')).toBe('Sorry, it can be at most 12., How many?');
    expect(await after(chat, 'just our side then')).toBe('Which day?');
    expect(chat.state.vars.party).toBe(11);
  });

  it('is not asked when the rules are enough, and does not fail the turn when it is missing', async () => {
    const chat = chatWith({ main: [when({ keyword: 'go' }, { form: { fields, model: 'default' } })] });
    expect(await after(chat, 'go', 'both football teams')).toBe('Sorry, I need a number., How many?');
    const { trace } = await chat.turn('4');
    expect(trace.map(({ label }) => label)).not.toContain('read by the model');
  });
});

describe('a form that the visitor has left behind', () => {
  const email = { fields: [{ into: 'email', type: 'email', ask: 'Email?' }], confirm: undefined };

  it('ends at a goodbye', async () => {
    expect(await after(booking(), 'book', 'thanks, bye')).toBe('All right, cancelled.');
  });

  it('lets go at the fourth message in a row about something else', async () => {
    const chat = booking({}, when('everything_else', 'We do.'));
    const aside = 'do you have wifi?';
    expect(await after(chat, 'book', aside, aside, aside, '4', aside, aside, aside)).toContain('Which day?');
    const { replies, asking } = await chat.turn(aside);
    expect([replies.map(({ text }) => text), asking]).toEqual([
      ['We do.', expect.stringContaining('leave my questions')],
      undefined,
    ]);
  });

  it('calls only an attempt a bad address', async () => {
    expect(await after(booking(email), 'book', 'my snake is sick')).not.toContain('look like');
    expect(await after(booking(email), 'book', 'ana@nowhere')).toContain('look like');
  });
});
