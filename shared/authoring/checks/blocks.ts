import { blockTableOf } from '../../bot/block-table';
import type { Bot } from '../../bot/bot';
import type { Block, Context } from '../../bot/contexts';
import { within } from '../../bot/path';
import { compilePattern } from '../../bot/pattern';
import type { Place, Problem } from '../../bot/problem';
import { splitContextPrefix } from '../../bot/routes';
import { comparableKey, type TriggerName } from '../../bot/triggers';
import { fixOf, problemAt } from './finding';

const needUnderstanding: TriggerName[] = ['intent', 'any_intent', 'datetime_range', 'entity'];

/** Blocks that can never run, because another in the same context always comes first. */
export function checkBlocks(bot: Bot): Problem[] {
  return [...bot.contexts.values()].flatMap((context) => [
    ...repeatedKeys(bot, context),
    ...hiddenIntents(bot, context),
    ...hiddenBlocks(bot, context),
  ]);
}

function repeatedKeys(bot: Bot, context: Context): Problem[] {
  const seen = new Set<string>();
  return context.blocks.flatMap(({ trigger, during, place }) => {
    if (!trigger) return [];
    return (trigger.keys.length > 0 ? trigger.keys : ['']).flatMap((key) => {
      const identity = `${trigger.kind} ${comparableKey(trigger.kind, key)}\n${during.toSorted()}`;
      if (seen.size < seen.add(identity).size) return [];
      const name = key === '' ? `"${trigger.kind}"` : `The ${trigger.kind} "${key}"`;
      const message = `${name} is already used in ${context.route}. Only the first is tried, so merge the two or change one.`;
      return [problemAt(bot, within(place, 'when'), 'warning', 'repeated_key', message)];
    });
  });
}

function goesOn({ actions }: Block): boolean {
  return actions.includes('continue');
}

function hiddenIntents(bot: Bot, { data, blocks, route, place }: Context): Problem[] {
  const anyText = blocks.find(({ trigger }) => trigger?.kind === 'any_text');
  const hidesSome = blocks.some(({ trigger }) => trigger && needUnderstanding.includes(trigger.kind));
  if (data.intents_first || !anyText || goesOn(anyText) || !hidesSome) return [];
  const message = `any_text is tried first, so it hides the intent and entity blocks of ${route}. Set "intents_first: true" on the context.`;
  const fix = fixOf('Try intents first', place.file, {
    op: 'set',
    path: [...place.path, 'intents_first'],
    value: true,
  });
  return [problemAt(bot, within(anyText.place, 'when'), 'warning', 'hidden_intents', message, fix)];
}

export function matches(pattern: string, text: string): boolean {
  try {
    return compilePattern(pattern).matcher(text).find();
  } catch {
    // The pattern has a problem of its own.
    return false;
  }
}

/** What takes every message that this key stands for, before its block is tried. */
function hiderOf(bot: Bot, context: Context, kind: TriggerName, key: string): string | undefined {
  if (kind === 'intent') {
    const owner = splitContextPrefix(bot, key)?.context;
    return owner && owner !== context ? `its name sends it to the context ${owner.route}` : undefined;
  }
  if (kind !== 'keyword') return undefined;
  const patterns = [...(blockTableOf(context).get('regular_expression') ?? [])];
  const [pattern] = patterns.find(([source, { block }]) => !goesOn(block) && matches(source, key)) ?? [];
  return pattern === undefined ? undefined : `the pattern ${pattern} is tried first, and matches it`;
}

function hiddenBlocks(bot: Bot, context: Context): Problem[] {
  const hidden = (place: Place, message: string) =>
    problemAt(bot, within(place, 'when'), 'warning', 'hidden_block', message);
  const first = context.blocks.find(({ trigger }) => trigger?.kind === 'before_anything');
  if (first?.actions.includes('halt') && context.blocks.length > 1) {
    return [
      hidden(first.place, `This block always halts, so no other block of ${context.route} is ever tried.`),
    ];
  }
  return context.blocks.flatMap(({ trigger, place }) =>
    (trigger?.keys ?? []).flatMap((key) => {
      const cause = trigger && hiderOf(bot, context, trigger.kind, key);
      return cause ? [hidden(place, `The ${trigger.kind} "${key}" never reaches this block: ${cause}.`)] : [];
    }),
  );
}
