import type { Bot } from '../../bot/bot';
import { usesOf } from '../../bot/uses';
import { coverageOf } from '../coverage';
import { placeKey } from '../tally';
import { holds } from './chat';
import type { Gap } from './report';

const explanations = {
  web_call: 'it depends on what a web call answers',
  model: 'it depends on what a model answers',
  condition: 'no visitor met its condition',
  channel: 'it is for another channel than the web',
  message: 'nothing that visitors said or pressed leads there',
} satisfies Partial<Record<Gap['reason'], string>>;

const reasonsByAction: Record<string, keyof typeof explanations> = {
  if: 'condition',
  http: 'web_call',
  per_channel: 'channel',
  classify: 'model',
  extract: 'model',
  generate: 'model',
  agent: 'model',
  assistant: 'model',
};

/** The steps that no visitor ran, each with the likely reason. Those inside another are not listed again. */
export function unreachedParts(bot: Bot, marks: ReadonlySet<string>): Gap[] {
  const lists = new Map(
    usesOf(bot).flatMap((use) => (use.shape.widget === 'actions' ? [[placeKey(use.place), use]] : [])),
  );
  const missed = coverageOf(bot, marks).filter(({ covered, kind, id, row }) => {
    const steps = lists.get(id)?.value;
    // A way of an `if` with no steps has nothing to try.
    return !covered && kind !== 'edge' && (id === row || (Array.isArray(steps) && steps.length > 0));
  });
  return missed
    .filter(({ place }) => !missed.some((other) => holds(other.place, place)))
    .map(({ id, label, place }) => {
      const reason = reasonsByAction[lists.get(id)?.action ?? ''] ?? 'message';
      return { reason, message: `${label}: ${explanations[reason]}.`, place };
    });
}
