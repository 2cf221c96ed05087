import { z } from 'zod';
import type { RawAction } from '../../bot/schema/fields';
import { type Branch, firstOf, ifElse } from '../branches';
import { goTo } from './cards';
import { beyondSandbox, scriptBody } from './code';
import { conditionSchema, testOf } from './conditions';
import { numeric, text } from './schema';
import { setVariable } from './set-variable';
import { type Converter, setTo } from './step';

const itemsSchema = z.array(
  z.object({ outgoingEdgeId: text, path: text, content: conditionSchema.optional() }),
);
const optionsSchema = z.object({
  url: text,
  content: text,
  secondsToWaitFor: numeric,
  aPercent: z.number().default(50),
});

const LONGEST_PAUSE = 30;
const RETURNING = 'is returning';

const condition: Converter = ({ items }, scene) => {
  const before: RawAction[] = [];
  const branches: Branch[] = [];
  // A case that holds and has no edge goes on down the group, and the later cases are not tried.
  const passed: string[] = [];
  for (const { content, outgoingEdgeId } of itemsSchema.parse(items)) {
    const test = content ? testOf(content, scene, before) : 'false';
    const actions = scene.cards.follow(outgoingEdgeId);
    if (actions.length === 0) passed.push(`not (${test})`);
    else branches.push({ test: passed.length > 0 ? [...passed, `(${test})`].join(' and ') : test, actions });
  }
  return (rest) => [...before, ...firstOf(branches, rest)];
};

const abTest: Converter = ({ items, options }, { vars, cards, topic }) => {
  const into = vars.helper(`${topic} variant`);
  const code = `return Math.random() * 100 < ${optionsSchema.parse(options).aPercent} ? 'a' : 'b';`;
  const branches = itemsSchema
    .parse(items)
    .map(({ outgoingEdgeId }, index) => ({
      test: `vars.${into} == "${index === 0 ? 'a' : 'b'}"`,
      actions: cards.follow(outgoingEdgeId),
    }))
    .filter(({ actions }) => actions.length > 0);
  return (rest) => [{ script: { code, into } }, ...firstOf(branches, rest)];
};

/** A card comes back to its caller when it ends, so what follows a jump runs only after a Return. */
const jump: Converter = ({ options }, { cards, vars, gap, leaveOut }) => {
  const card = cards.at(options);
  if (!card) return gap('A jump that leads nowhere', 'Its group is not in the export.', { quiet: true });
  return (rest) => {
    if (rest.length === 0) return goTo(card);
    if (!cards.mayReturn(card)) {
      leaveOut('What follows the jump', 'The flow never came back to it in Typebot.');
      return goTo(card);
    }
    const flag = vars.helper(RETURNING);
    return [setTo(flag, false), ...goTo(card), ifElse(`vars.${flag}`, [setTo(flag, false), ...rest])];
  };
};

export const logic: Record<string, Converter> = {
  'Set variable': setVariable,
  Condition: condition,
  'AB test': abTest,
  Jump: jump,
  Return:
    (_, { vars }) =>
    () => [setTo(vars.helper(RETURNING), true)],
  'Typebot link': ({ options }, { cards, gap }) => {
    const card = cards.isThisBot(options.typebotId) ? cards.at(options) : undefined;
    if (card) return goTo(card);
    return gap(
      'A link to another typebot',
      'That bot is not in this export. Import it too, and copy its cards here.',
    );
  },
  Wait: ({ options }, scene) => {
    const seconds = scene.vars.number(optionsSchema.parse(options).secondsToWaitFor) ?? 0;
    if (typeof seconds === 'number' && seconds <= LONGEST_PAUSE)
      return seconds > 0 ? [{ typing: seconds }] : [];
    scene.leaveOut(
      'The length of the wait',
      `A pause is a fixed time of up to ${LONGEST_PAUSE} seconds. Schedule the message for longer.`,
    );
    return [{ typing: typeof seconds === 'number' ? LONGEST_PAUSE : 1 }];
  },
  Redirect: ({ options }, scene) => {
    const url = optionsSchema.parse(options).url?.trim();
    if (!url) return [];
    scene.leaveOut(
      'Opening the page by itself',
      'A chat does not move the browser. The visitor gets a link.',
    );
    return [{ link: scene.vars.template(/^(\w+:|\{\{)/.test(url) ? url : `https://${url}`) }];
  },
  Code: ({ options }, scene) => {
    const code = optionsSchema.parse(options).content?.trim();
    if (!code) return [];
    // Typebot goes on after a script that fails.
    const on_error = [setTo(scene.vars.helper('script error'), '{{ error.message }}')];
    return beyondSandbox(code, scene) ?? [{ script: { code: scriptBody(code, scene), on_error } }];
  },
};
