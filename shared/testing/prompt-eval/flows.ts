import type { Bot } from '../../bot/bot';
import { ReparteeError } from '../../errors';
import { type Caller, callersOf } from '../../prompts/callers';
import { counted } from '../../text/wording';

/** An action that a run "as in the flow" can go through. */
export interface Flow extends Caller {
  /** Such as `main:agent`, and `main:agent:2` for a second one there. */
  id: string;
}

export function flowsOf(bot: Bot, name: string): Flow[] {
  return callersOf(bot, name).map((caller, position, all) => {
    const nth = all.slice(0, position + 1).filter(({ title }) => title === caller.title).length;
    const title = nth > 1 ? `${caller.title} ${nth}` : caller.title;
    return {
      ...caller,
      id: caller.title.replace(' › ', ':') + (nth > 1 ? `:${nth}` : ''),
      title: caller.tools.length > 0 ? `${title}, ${counted(caller.tools.length, 'tool')}` : title,
    };
  });
}

/** `true` is the first action that uses the prompt. */
export function findFlow(bot: Bot, name: string, wanted: string | true): Flow {
  const flows = flowsOf(bot, name);
  const found = flows.find(({ id }) => wanted === true || id === wanted);
  if (found) return found;
  throw new ReparteeError(
    'unknown_flow',
    flows.length > 0
      ? `No action "${wanted}" uses the prompt "${name}". These do: ${flows.map(({ id }) => id).join(', ')}.`
      : `No action uses the prompt "${name}", so it can only be run alone.`,
  );
}
