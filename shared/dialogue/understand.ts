import type { Bot } from '../bot/bot';
import type { PinnedUnderstanding } from '../bot/event';
import { messageOf } from '../errors';
import { typeOfRole } from '../nlu/catalog';
import type { FoundEntity, Understanding } from '../nlu/understanding';
import type { Meant } from './meant';
import type { TurnRun } from './run';
import { dormantIntents, heedTopics } from './topics/live-blocks';

type Where = { route: string; depth: number };

const NOTHING: Understanding = { intent: null, confidence: 0, ranking: [], entities: [] };

function fromPinned({ intent, confidence = 1, entities = [] }: PinnedUnderstanding, bot: Bot): Understanding {
  const listed: Exclude<typeof entities, Record<string, unknown>> = Array.isArray(entities)
    ? entities
    : Object.entries(entities).map(([name, value]) => {
        const [type, role] = name.split(':');
        return role ? { type, role, value } : { role: name, value };
      });
  return {
    intent: intent && confidence >= bot.settings.nlu.threshold ? intent : null,
    confidence: intent ? confidence : 0,
    ranking: intent ? [{ intent, confidence }] : [],
    entities: listed.map(
      ({ type, role, value, start = 0, end = 0 }): FoundEntity => ({
        type: type ?? typeOfRole(bot, role ?? ''),
        role: role ?? type ?? '',
        value,
        start,
        end,
      }),
    ),
  };
}

/** The visitor's own word on what they meant outranks the classifier's. */
function asMeant(found: Understanding, { text, intent }: Meant): Understanding {
  if (intent === null) return { ...found, intent, chosenFor: text };
  const others = found.ranking.filter((ranked) => ranked.intent !== intent);
  return {
    ...found,
    intent,
    confidence: 1,
    ranking: [{ intent, confidence: 1 }, ...others],
    chosenFor: text,
  };
}

export function describeUnderstanding({ intent, confidence, ranking }: Understanding): string {
  if (intent !== null) return `${intent} ${confidence.toFixed(2)}`;
  const [best] = ranking;
  return best ? `${best.intent} ${best.confidence.toFixed(2)}, under threshold` : 'no intent';
}

/** What the message means. It is worked out on the first call of a turn only; a failure means no intent. */
export function understand(run: TurnRun, where: Where): Promise<Understanding> {
  run.understandingStarted ??= workOut(run, where).then((understanding) => {
    run.understanding = understanding;
    return understanding;
  });
  return run.understandingStarted;
}

/** From here on the message has no intent, and the trace says why. */
export function dropIntent(
  run: TurnRun,
  where: Where,
  note: string,
  kept: Partial<Understanding> = {},
): void {
  run.understanding = { ...NOTHING, ...kept };
  run.understandingStarted = Promise.resolve(run.understanding);
  run.record({ kind: 'understanding', label: 'set aside', note, ...where });
}

async function workOut(run: TurnRun, { route, depth }: Where): Promise<Understanding> {
  const { message, event, bot } = run;
  const text = message.command ? message.command.argument : message.text;
  if (!text && !event.nlu) return NOTHING;
  const step = run.record({
    kind: 'understanding',
    label: event.nlu ? 'pinned' : message.meant ? 'chosen by the visitor' : 'understood',
    route,
    depth,
  });
  try {
    const { meant } = message;
    const known = meant?.intent ? { intent: meant.intent } : {};
    const without = dormantIntents(bot, run.state);
    const read = () =>
      run.ports.understand(text ?? '', {
        locale: run.messageLocale,
        now: run.now,
        ...known,
        ...(without.length > 0 && { without }),
      });
    const found = event.nlu ? fromPinned(event.nlu, bot) : heedTopics(await read(), run);
    const data = meant ? asMeant(found, meant) : found;
    if (text && event.nlu?.intent && !event.nlu.entities)
      data.entities = (await read().catch(() => NOTHING)).entities;
    Object.assign(step, { note: describeUnderstanding(data), detail: { type: 'understanding', data } });
    return data;
  } catch (error) {
    Object.assign(step, { label: 'understanding failed', note: messageOf(error) });
    return NOTHING;
  }
}
