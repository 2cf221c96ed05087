import { readAction } from '../../../bot/actions/table';
import { findYamlFile } from '../../../bot/bot';
import { valueAt, within } from '../../../bot/path';
import { ReparteeError } from '../../../errors';
import { ActionError, Frame } from '../../frame';
import type { TurnRun } from '../../run';
import { Waiting } from '../../waiting';
import { readAnswer } from '../../waiting-agent';
import { carryOn } from './agent';

/** Takes the turn if it answers an agent's question. Any other message drops that question, and the tool never runs. */
export async function resumeAgent(run: TurnRun): Promise<boolean> {
  const { state, message, bot } = run;
  const waiting = state.waitingAgent;
  state.waitingAgent = null;
  const answer = readAnswer((message.click ?? message.typedClick)?.payload);
  if (!answer) return false;

  const context = bot.contexts.get(waiting?.route ?? '') ?? run.savedContext;
  const top = Frame.of(run, { context, chain: [context.route], handedOver: false }, 0);
  if (waiting?.id !== answer.id) {
    state.waitingAgent = waiting;
    top.open({
      kind: 'block',
      label: 'answer to an agent',
      outcome: 'missed',
      note: 'that question is no longer open',
    });
    return true;
  }

  state.offers = {};
  const { place, locals, progress } = waiting;
  const { approved } = answer;
  const block = top.open({
    kind: 'block',
    label: `${approved ? 'yes' : 'no'} to the agent`,
    outcome: 'matched',
    place,
  });
  try {
    const action = readAction(valueAt(findYamlFile(bot, place.file)?.raw, place.path));
    if (action?.kind !== 'agent' && action?.kind !== 'assistant')
      throw new ReparteeError('agent_gone', 'The agent that asked has since been moved or removed.');
    const frame = block
      .open({ kind: 'action', action: action.kind, label: action.kind, place })
      .with({ place: within(place, action.kind), locals });
    await carryOn(run.language.optionsOf(action), frame, { start: () => progress, approved });
  } catch (error) {
    throw error instanceof ActionError || error instanceof Waiting ? error : new ActionError(error, place);
  }
  return true;
}
