import { actionKinds, type OptionsOf, readAction } from '@repartee/shared/bot/actions/table';
import type { Bot } from '@repartee/shared/bot/bot';
import type { Block } from '@repartee/shared/bot/contexts';
import { cardId } from '@repartee/shared/bot/graph/cards';
import { questionsOf } from '@repartee/shared/bot/graph/links';
import { describeTrigger, type Trigger, triggerKinds } from '@repartee/shared/bot/triggers';
import { answerStatusOf, wasWrittenByModel } from '@repartee/shared/dialogue/trace-facts';
import type { Turn } from '@repartee/shared/dialogue/turn-result';

type TurnResult = Pick<Turn, 'trace' | 'replies' | 'error'>;

/** Each block that is set off by something, under a name that moving it within its context does not change. */
export function blocksByName(bot: Bot): Map<string, Block> {
  // A question comes with blocks that the person did not write.
  const contexts = [...bot.contexts.values()].filter(
    ({ route }) => !questionsOf(bot).has(cardId('context', route)),
  );
  const named = contexts.flatMap(({ route, blocks }) =>
    blocks.flatMap((block) => {
      const { trigger } = block;
      const isSet = trigger && (trigger.keys[0] || !takesKeys(trigger));
      return isSet ? [[`${route} ${describeTrigger(trigger)}`, block] as const] : [];
    }),
  );
  return new Map(named);
}

function takesKeys({ kind }: Trigger): boolean {
  return 'keys' in triggerKinds[kind].schema.shape;
}

function hasReply({ actions }: Block): boolean {
  return actions.some((raw) => {
    const action = readAction(raw);
    if (!action || actionKinds[action.kind].group !== 'reply') return false;
    return !('text' in action.options) || Boolean(action.options.text);
  });
}

function isAnsweredBy({ place: { file, path } }: Block, { trace, replies, error }: TurnResult): boolean {
  const matched = trace.some(
    ({ outcome, place }) =>
      outcome === 'matched' && place?.file === file && place.path.join('/') === path.join('/'),
  );
  return matched && replies.length > 0 && !error;
}

/** A bot that answers from its documents has its first reply, and needs no keyword for one. */
export function isAnsweredFromDocuments({ trace, error }: TurnResult): boolean {
  return !error && trace.some((step) => answerStatusOf(step) === 'found_in_context');
}

/** The assistant that answers whatever nothing else takes, if the bot has one. */
export function assistantOf(bot: Bot): OptionsOf<'assistant'> | undefined {
  const start = bot.contexts.get(bot.start);
  const actions = start?.blocks.flatMap(({ trigger, actions }) =>
    trigger?.kind === 'everything_else' ? actions : [],
  );
  return actions?.map(readAction).find((action) => action?.kind === 'assistant')?.options;
}

/** How many steps to an assistant's first cited answer are done. */
export function assistantProgressOf(
  bot: Bot,
  hasDocuments: boolean,
  lastTurn: TurnResult | undefined,
): number {
  if (!hasDocuments) return 0;
  if (Object.keys(bot.settings.models).length === 0) return 1;
  return lastTurn && isAnsweredFromDocuments(lastTurn) && lastTurn.trace.some(wasWrittenByModel) ? 3 : 2;
}

/** How many steps are done, by the new block that has come furthest, and a word that sets that block off. */
export function progressOf(
  bot: Bot,
  known: readonly string[],
  lastTurn: TurnResult | undefined,
): { done: number; keyword?: string } {
  const old = new Set(known);
  const each = [...blocksByName(bot)]
    .filter(([name]) => !old.has(name))
    .map(([, block]) => ({
      done: lastTurn && isAnsweredBy(block, lastTurn) ? 3 : hasReply(block) ? 2 : 1,
      keyword: block.trigger?.kind === 'keyword' ? block.trigger.keys[0] : undefined,
    }));
  return each.sort((a, b) => b.done - a.done)[0] ?? { done: 0 };
}
