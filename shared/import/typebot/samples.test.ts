import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { choicesOf } from '../../bot/reply';
import { mockModels } from '../../models/test-support/mock-models';
import { seededRandom } from '../../random/seeded';
import { describeWithData } from '../../test-support/public-data';
import { imported } from '../test-support/imported';

const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');
const wordsOf = (node) => node.text ?? node.children.map(wordsOf).join('');

/** Plays the source by Typebot's own rules. It yields what is said before each input, and takes the answer. */
function* play(source) {
  const values = {};
  const titleOf = (id) => source.variables.find((one) => one.id === id)?.name;
  const fill = (text) => text.replace(/\{\{(.*?)\}\}/g, (_, name) => values[name] ?? '');
  const edge = (id) => source.edges.find((one) => one.id === id)?.to;
  const holds = ({ variableId, comparisonOperator, value }) => {
    const own = values[titleOf(variableId)];
    return { 'Equal to': String(own) === value, 'Greater than': +own > +value, 'Less than': +own < +value }[
      comparisonOperator
    ];
  };
  let said = [];
  for (let to = edge(source.events[0].outgoingEdgeId); to; ) {
    const { blocks } = source.groups.find(({ id }) => id === to.groupId);
    const from = Math.max(
      0,
      blocks.findIndex(({ id }) => id === to.blockId),
    );
    for (const block of blocks.slice(from)) {
      const { type, content, options = {}, items } = block;
      let taken: unknown;
      if (type === 'text') said.push(fill(content.richText.map(wordsOf).join('')));
      if (type === 'image') said.push(content.url);
      if (type === 'Redirect') said.push(options.url);
      if (type === 'openai') values[titleOf(options.responseMapping[0].variableId)] = 'The model speaks.';
      if (type === 'Condition') taken = items.find((item) => item.content.comparisons.every(holds));
      if (type === 'Set variable' && options.expressionToEvaluate) {
        const terms = fill(options.expressionToEvaluate).split('+');
        values[titleOf(options.variableId)] = terms.length > 1 ? +terms[0] + +terms[1] : terms[0];
      }
      if (type.endsWith('input')) {
        const answer = yield { said, block };
        said = [];
        values[titleOf(options.variableId)] = answer;
        taken = items?.find((item) => item.content === answer);
      }
      to =
        type === 'Jump' || type === 'Typebot link'
          ? options
          : (edge(taken?.outgoingEdgeId) ?? edge(block.outgoingEdgeId));
      if (to) break;
    }
  }
  return { said };
}

function answersTo({ type, items }) {
  if (items) return items.map(({ content }) => content);
  const texts = ['Ana', 'United States', 'Can you help me?', 'hello'];
  return (
    {
      'email input': ['ana@example.com'],
      'number input': ['5', '20', '45'],
      'rating input': ['0', '7', '10'],
    }[type] ?? texts
  );
}

describeWithData('the Typebot samples', 'formats/typebot', (folder) => {
  const names = readdirSync(folder).filter((name) => !name.includes('.'));
  const read = (name) => readFileSync(join(folder, name, `${name}.json`));

  it('carry at least 98% of their blocks', () => {
    const blocks = names.map((name) =>
      imported({ 'bot.json': read(name) }).report.carried.find(({ what }) => what === 'block'),
    );
    const sum = (key) => blocks.reduce((total, one) => total + one[key], 0);
    expect(sum('of')).toBe(187);
    expect(sum('count') / sum('of')).toBeGreaterThanOrEqual(0.98);
  });

  it.each(names)('%s passes the check, and says what its source says on every walk', async (name) => {
    const source = JSON.parse(read(name).toString());
    const { problems, chat: open } = imported({ 'bot.json': read(name) });
    // Nothing leads to this sample's group "Intro" in its source either.
    expect(problems.map(({ file }) => file)).toEqual(
      name.includes('basic-chat-gpt') ? ['replies/intro.yaml'] : [],
    );
    const random = seededRandom(1);
    let ends = 0;
    for (let walk = 0; walk < 30; walk++) {
      const chat = open({ ports: { models: mockModels({ chat: () => 'The model speaks.' }) } });
      const expected = play(source);
      let turn = await chat.turn({ open: true });
      for (let step = expected.next(), turns = 0; turns < 14; turns++) {
        expect(turn.error).toBeUndefined();
        const heard = letters(
          turn.replies.map(({ url, text }) => url ?? text.replace(/\]\(.*?\)/g, '')).join(''),
        );
        const { said, block } = step.value;
        // A rating adds its legend, and a flow that ends with no words gets a closing line.
        if (block?.type === 'rating input' || (step.done && said.length === 0))
          expect(heard).toContain(letters(said.join('')));
        else expect(heard).toBe(letters(said.join('')));
        expect(turn.asking === undefined).toBe(step.done);
        if (step.done) {
          ends++;
          break;
        }
        const answers = answersTo(block);
        const answer = answers[Math.floor(random() * answers.length)];
        const buttons = choicesOf(turn.replies.at(-1));
        const isClicked = block.items && !block.options?.isMultipleChoice && random() < 0.5;
        turn = await chat.turn(
          isClicked ? { payload: buttons.find(({ title }) => title === answer.trim()).payload } : answer,
        );
        step = expected.next(answer);
      }
    }
    // That one is a menu which always starts again.
    if (name !== 'customer-support') expect(ends).toBeGreaterThan(0);
  });
});
