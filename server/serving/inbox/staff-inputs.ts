import { handBack, takeOver } from '@repartee/shared/dialogue/handoff';
import { historyWith } from '@repartee/shared/dialogue/history';
import { type InputContext, type InputResult, Refusal } from '../queue/handler';
import type { ReplyInput, StaffInput, TakeOverInput } from '../queue/inputs';

/** Asked in the queue's order, so of two colleagues who act at once, one gets the conversation and one is told. */
function refuseIfHeld({ state }: InputContext, ...allowed: (string | undefined)[]): void {
  const holder = state.handoff?.by ?? null;
  if (holder !== null && !allowed.includes(holder))
    throw new Refusal(
      'conversation_conflict',
      `${holder} has this conversation. Take it over from them first.`,
    );
}

function refuseIfUnreachable({ chat }: InputContext): void {
  if (chat.channel === 'openai')
    throw new Refusal(
      'visitor_unreachable',
      'An OpenAI client only gets answers to its own requests, so a person cannot write to it.',
    );
}

export function handleTakeOver({ by, from }: TakeOverInput, context: InputContext): InputResult {
  const { state, now } = context;
  refuseIfUnreachable(context);
  refuseIfHeld(context, by, from);
  if (state.handoff?.by === by) return { state };
  return { state: takeOver(state, by, now), entry: { by, replies: [] } };
}

/** Takes the conversation over, unless a colleague has it. */
export function handleReply({ by, text }: ReplyInput, context: InputContext): InputResult {
  const { state, now } = context;
  refuseIfUnreachable(context);
  refuseIfHeld(context, by);
  return {
    state: { ...takeOver(state, by, now), history: historyWith(state.history, '', text) },
    entry: { by, replies: [{ type: 'text', text }] },
  };
}

export function handleHandBack({ by }: StaffInput, context: InputContext): InputResult {
  const { state } = context;
  refuseIfHeld(context, by);
  return state.handoff ? { state: handBack(state), entry: { by, replies: [] } } : { state };
}
