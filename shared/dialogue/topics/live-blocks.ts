import { type BlockTable, blockTableOf, tableOf } from '../../bot/block-table';
import type { Bot } from '../../bot/bot';
import type { Block, Context } from '../../bot/contexts';
import { cachedBy } from '../../cache';
import type { Understanding } from '../../nlu/understanding';
import { openTopics, type WithTopics } from './topics';

/** An answer that a topic expects needs only this share of the bot's threshold, and of a rival's confidence. */
const EXPECTED = 0.6;

const isConditional = ({ during, priority }: Block) => during.length > 0 || priority !== 0;
const intentsOf = ({ trigger }: Block) => (trigger?.kind === 'intent' ? trigger.keys : []);

const hasConditions: (context: Context) => boolean = cachedBy(
  ({ blocks, parent }: Context) =>
    blocks.some(isConditional) || (parent !== undefined && hasConditions(parent)),
);

const blocksWithTopics = cachedBy((bot: Bot): Block[] => {
  const blocks = [...bot.contexts.values()].flatMap((context) => context.blocks);
  return blocks.some(isConditional) ? blocks : [];
});

/** The blocks whose topics are open: by priority, then the latest topic, then the most topics. */
function live(blocks: readonly Block[], state: WithTopics): Block[] {
  const open = openTopics(state).map(({ name }) => name);
  const latest = ({ during }: Block) => Math.max(-1, ...during.map((name) => open.indexOf(name)));
  return blocks
    .filter(({ during }) => during.every((name) => open.includes(name)))
    .sort((a, b) => b.priority - a.priority || latest(b) - latest(a) || b.during.length - a.during.length);
}

export function liveTable(context: Context, state: WithTopics): BlockTable {
  return hasConditions(context)
    ? tableOf(context, ({ blocks }) => live(blocks, state))
    : blockTableOf(context);
}

/** The intents whose every block waits for a topic. */
export function dormantIntents(bot: Bot, state: WithTopics): string[] {
  const blocks = blocksWithTopics(bot);
  const awake = new Set(live(blocks, state).flatMap(intentsOf));
  return [...new Set(blocks.flatMap(intentsOf))].filter((intent) => !awake.has(intent));
}

/** Lets the foremost block that is likely enough have the message. Intents that share a block add up. */
export function heedTopics(
  found: Understanding,
  { bot, state, savedContext }: { bot: Bot; state: WithTopics; savedContext: Context },
): Understanding {
  if (!hasConditions(savedContext)) return found;
  for (const block of live(savedContext.blocks, state)) {
    const own = found.ranking.filter(({ intent }) => intentsOf(block).includes(intent));
    const [best] = own;
    if (own.some(({ intent }) => intent === found.intent)) break;
    if (!best || (!isConditional(block) && (own.length === 1 || found.intent !== null))) continue;
    const confidence = Math.min(
      1,
      own.reduce((sum, ranked) => sum + ranked.confidence, 0),
    );
    const rival = found.intent === null ? 0 : found.confidence;
    const least = Math.max(
      rival * EXPECTED,
      bot.settings.nlu.threshold * (block.during.length > 0 ? EXPECTED : 1),
    );
    if (confidence >= least) return { ...found, intent: best.intent, confidence };
  }
  return found;
}
