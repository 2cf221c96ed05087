import { describe, expect, it } from 'vitest';
import { chatWith, when } from './test-support/chat';

const otherwise = (...actions: unknown[]) => when('everything_else', ...actions);
const inShop = { state: { route: 'shop' } };
const meaning = (text: string, intent: string | null, entities = {}) => ({ text, nlu: { intent, entities } });

describe('the rules of a turn', () => {
  it('a keyword outranks any number', async () => {
    const chat = chatWith({ main: [when('any_number', 'N'), when({ keyword: 1 }, 'K')] });
    expect(await chat.send('1')).toBe('K @main');
  });

  it('continue goes on to the next kind', async () => {
    const chat = chatWith({ main: [when('any_number', 'N'), when({ keyword: 1 }, 'K', 'continue')] });
    expect(await chat.send('1')).toBe('K, N @main');
  });

  it('a keyword ignores case and outer space, but not punctuation', async () => {
    const chat = chatWith({ main: [when({ keyword: 'Stop' }, 'K'), otherwise('E')] });
    expect(await chat.send(' STOP ')).toBe('K @main');
    expect(await chat.send('stop!')).toBe('E @main');
  });

  it('continue reaches everything_else', async () => {
    const chat = chatWith({ main: [when({ keyword: 'hi' }, 'K', 'continue'), otherwise('E')] });
    expect(await chat.send('hi')).toBe('K, E @main');
  });

  it('a pattern outranks a keyword and captures every match as typed', async () => {
    const pattern = when({ regular_expression: '[a-z]+\\d' }, { set: { got: '{{ match }}' } });
    const turn = await chatWith({ main: [when({ keyword: 'ab1 c2' }, 'K'), pattern] }).turn('Ab1 c2');
    expect(turn).toMatchObject({ replies: [], vars: { got: ['Ab1', 'c2'] } });
  });

  it('groups come as one list for each match', async () => {
    const chat = chatWith({
      main: [when({ regular_expression: '(\\d)x(\\d)' }, { set: { got: '{{ groups }}' } })],
    });
    expect((await chat.turn('2x3 4x5')).vars.got).toEqual([
      ['2', '3'],
      ['4', '5'],
    ]);
  });

  it("numbers have signs and the locale's separators", async () => {
    const chat = chatWith({ main: [when('any_number', { set: { got: '{{ match }}' } })] });
    expect((await chat.turn('-3, 2.50 or 1,200')).vars.got).toEqual([-3, 2.5, 1200]);
    expect((await chat.turn({ text: '1,5', locale: 'de' })).vars.got).toEqual([1.5]);
  });

  it('any text outranks an intent, unless intents come first', async () => {
    const blocks = [when('any_text', 'T'), when({ intent: 'greet' }, 'G')];
    expect(await chatWith({ main: blocks }).send(meaning('hey', 'greet'))).toBe('T @main');
    expect(await chatWith({ main: { blocks, intents_first: true } }).send(meaning('hey', 'greet'))).toBe(
      'G @main',
    );
  });

  it('any intent outranks an entity', async () => {
    const chat = chatWith({ main: [when('any_intent', '{{ match }}'), when({ entity: 'color:name' }, 'C')] });
    expect(await chat.send(meaning('red', 'buy', { 'color:name': 'red' }))).toBe('buy @main');
    expect(await chat.send(meaning('red', null, { 'color:name': 'red' }))).toBe('C @main');
  });

  it('before_anything and after_all surround the table', async () => {
    const chat = chatWith({ main: [when('after_all', 'A'), otherwise('E'), when('before_anything', 'B')] });
    expect(await chat.send('x')).toBe('B, E, A @main');
  });

  it('halt lets its block finish, and nothing else', async () => {
    const chat = chatWith({
      main: [when('before_anything', 'halt', 'B'), otherwise('E'), when('after_all', 'A')],
    });
    expect(await chat.send('x')).toBe('B @main');
  });

  it('postbacks ignore case and carry parameters', async () => {
    const chat = chatWith({
      main: [when({ postback: 'buy' }, '{{ params.id }}'), when('any_postback', '{{ match }}')],
    });
    expect(await chat.send({ payload: 'BUY:{"id":7}' })).toBe('7 @main');
    expect(await chat.send({ payload: 'Go-on' })).toBe('go-on @main');
  });

  it("a payload's route handles it without moving the person", async () => {
    expect(await chatWith({ shop: [when({ postback: 'list' }, 'L')] }).send({ payload: 'shop/list' })).toBe(
      'L @main',
    );
  });

  it('keep saves the handling route', async () => {
    const chat = chatWith({ shop: [when({ postback: 'list' }, 'L', 'keep')] });
    expect(await chat.send({ payload: 'shop/list' })).toBe('L @shop');
  });

  it('a typed title clicks its button, once', async () => {
    const offer = { buttons: { text: '?', typed: true, options: [{ title: 'Yes please', payload: 'ok' }] } };
    const chat = chatWith({
      main: [when({ keyword: 'go' }, offer), when({ postback: 'ok' }, 'O'), otherwise('E')],
    });
    await chat.send('go');
    expect(await chat.send('yes PLEASE')).toBe('O @main');
    expect(await chat.send('yes PLEASE')).toBe('E @main');
  });

  it('a command may name this bot, and its arguments are single-spaced', async () => {
    const chat = chatWith({ main: [when({ command: 'find' }, '{{ match }}')] });
    expect(await chat.send('/find@MyBot  red  hat')).toBe('red hat @main');
    expect(await chat.send('/FIND hat')).toBe('hat @main');
    expect(await chat.send('/find@OtherBot hat')).toBe('@main');
  });

  it('a command with no local block goes to main', async () => {
    expect(await chatWith({ main: [when({ command: 'help' }, 'H')], shop: [] }, inShop).send('/help')).toBe(
      'H @shop',
    );
  });

  it("a deep link's prefix picks the context", async () => {
    const chat = chatWith({ shop: [when('deep_link', '{{ match }}')] });
    expect(await chat.send('/start shop_sale_1')).toBe('sale_1 @main');
    expect(await chat.send({ deep_link: 'shop_sale_2' })).toBe('sale_2 @main');
  });

  it('/start with no deep_link block is a command', async () => {
    expect(await chatWith({ main: [when({ command: 'start' }, 'S {{ match }}')] }).send('/start x')).toBe(
      'S x @main',
    );
  });

  it('an attachment outranks its caption', async () => {
    const chat = chatWith({ main: [when('any_text', 'T'), when('any_attachment', 'F')] });
    expect(await chat.send({ attachment: { type: 'image', url: 'a.png' }, text: 'Look' })).toBe('F @main');
  });

  it("an intent's prefix picks the context", async () => {
    const chat = chatWith({ main: [when('any_intent', 'I')], shop: [when({ intent: 'list' }, 'L')] });
    expect(await chat.send(meaning('items', 'shop_list'))).toBe('L @main');
  });

  it('change_to saves the route and its parameters, then enters', async () => {
    const chat = chatWith({
      main: [when({ keyword: 'go' }, { change_to: { route: '/shop/item', params: { id: 7 } } })],
      shop: { contexts: { item: { on_enter: [{ say: '{{ params.id }}' }] } } },
    });
    expect(await chat.send('go')).toBe('7 @shop/item');
  });

  it('only deep blocks reach a sub-context', async () => {
    const blocks = [when({ keyword: 'a' }, 'A'), { ...when({ keyword: 'b' }, 'B'), deep: true }];
    const chat = chatWith(
      { shop: { blocks, contexts: { item: { blocks: [otherwise('E')] } } } },
      { state: { route: 'shop/item' } },
    );
    expect(await chat.send('a')).toBe('E @shop/item');
    expect(await chat.send('b')).toBe('B @shop/item');
  });

  it('a halt in before_exit cancels the exit', async () => {
    const shop = { before_exit: [{ say: 'W' }, 'halt'], blocks: [when({ keyword: 'bye' }, 'exit_context')] };
    expect(await chatWith({ shop }, inShop).send('bye')).toBe('W @shop');
  });

  const faq = [otherwise('F'), when('after_all', 'Z')];

  it('delegation runs the whole order there, and halts the caller', async () => {
    const chat = chatWith({ main: [otherwise({ delegate_to: '/faq' }), when('after_all', 'A')], faq });
    expect(await chat.send('x')).toBe('F, Z @main');
  });

  it('ignore_everything_else skips the fallback and the after-hooks', async () => {
    const delegation = { delegate_to: { route: '/faq', ignore_everything_else: true } };
    expect(await chatWith({ main: [otherwise(delegation), when('after_all', 'A')], faq }).send('x')).toBe(
      '@main',
    );
  });

  it('a question waits for its answer, then returns', async () => {
    const age = {
      on_enter: [{ say: 'Q' }],
      blocks: [when('any_number', 'OK', 'exit_answer'), otherwise('E')],
    };
    const chat = chatWith(
      { shop: { blocks: [when({ keyword: 'go' }, { ask: 'age' })], contexts: { age } } },
      inShop,
    );
    expect(await chat.send('go')).toBe('Q @shop/age');
    expect(await chat.send('no')).toBe('E @shop/age');
    expect(await chat.send('30')).toBe('OK @shop');
  });

  it('a membership event runs after_all too', async () => {
    const chat = chatWith({
      main: [when({ membership: 'new' }, 'J'), otherwise('E'), when('after_all', 'A')],
    });
    expect(await chat.send({ membership: 'new' })).toBe('J, A @main');
    expect(await chat.send({ membership: 'drop' })).toBe('A @main');
  });

  it("an opt-in then tries its payload's blocks", async () => {
    const chat = chatWith({
      main: [when({ recurring_notification: 'granted' }, 'G'), when({ postback: 'sub' }, 'P')],
    });
    expect(await chat.send({ recurring_notification: 'granted', payload: 'sub' })).toBe('G, P @main');
  });

  it('scheduled defers the replies before it, until the person has been silent', async () => {
    const chat = chatWith({ main: [when({ keyword: 'r' }, 'A', { scheduled: 60 }, 'B')] });
    expect(await chat.send('r')).toBe('B @main');
    expect(await chat.send({ wait: 899 })).toBe('@main');
    expect(await chat.send({ wait: 1 })).toBe('A @main');
    expect(await chat.send({ wait: 9000 })).toBe('@main');
  });

  it('a stopped sequence fires no more steps', async () => {
    const chat = chatWith({
      main: {
        blocks: [when({ keyword: 's' }, { start_sequence: 'tips' }), when({ keyword: 'x' }, 'stop_sequence')],
        sequences: {
          tips: [
            { after: '20 min', do: [{ say: 'A' }] },
            { after: '3 h', do: [{ say: 'B' }] },
          ],
        },
      },
    });
    expect(await chat.send('s')).toBe('@main');
    expect(await chat.send({ wait: 1199 })).toBe('@main');
    expect(await chat.send({ wait: 1 })).toBe('A @main');
    expect(await chat.send({ wait: 2400 })).toBe('@main');
    expect(await chat.send('x')).toBe('@main');
    expect(await chat.send({ wait: 86_400 })).toBe('@main');
  });

  it("a script shows a label in the person's locale", async () => {
    const chat = chatWith({
      main: [otherwise({ reply: { script: 'hello', with: { n: 'Ana' } } })],
      'replies/main/hello.yaml': [{ say: '{{ label("hi", n=n) }}' }],
      'labels/en.yaml': { hi: 'Hello {{ n }}' },
      'labels/es.yaml': { hi: 'Hola {{ n }}' },
    });
    expect(await chat.send({ text: 'x', locale: 'es' })).toBe('Hola Ana @main');
  });
});
