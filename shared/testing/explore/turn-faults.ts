import type { Bot } from '../../bot/bot';
import type { Reply } from '../../bot/reply';
import type { Expectations } from '../../bot/schema/test-file';
import { withoutVars } from '../../bot/variable-name';
import { ownValue } from '../../json';
import { actionsRun, type Chat, lastMove, takerOf, wordsIn } from './chat';
import type { VisitorFinding } from './report';

/** A finding before it has its chat. `cause` tells apart those of one kind and place that need mending apart. */
export type Fault = Omit<VisitorFinding, 'takes' | 'locale'> & { cause?: string };

function isSeen(reply: Reply): boolean {
  if (reply.type === 'carousel') return reply.cards.length > 0 || reply.text.trim() !== '';
  if (reply.type === 'text' || reply.type === 'markdown' || reply.type === 'html')
    return reply.text.trim() !== '';
  return reply.type !== 'typing';
}

function failureIn(chat: Chat): Fault | undefined {
  const { error } = chat.last.turn;
  if (!error) return undefined;
  const isLoop = error.code === 'step_limit';
  return {
    kind: isLoop ? 'loop' : 'crash',
    message: `A visitor ${lastMove(chat)} and gets only the apology. ${error.message}`,
    advice: isLoop ? 'Remove one of the moves, or put it under a condition.' : 'Mend the step that fails.',
    place: error.place,
    expect: { error: null },
  };
}

function silenceIn(bot: Bot, chat: Chat): Fault | undefined {
  const { event, turn } = chat.last;
  const expectsReply = [event.text, event.payload, event.attachment, event.location].some(Boolean);
  if (!expectsReply || turn.handoff) return undefined;
  const isSilent = !turn.replies.some(isSeen);
  const actions = actionsRun(bot, chat.last);
  const lookup = actions.findLast((action) => action.kind === 'lookup');
  const rows = lookup && ownValue(turn.vars, withoutVars(lookup.options.into));
  const isEmpty = rows === null || (Array.isArray(rows) && rows.length === 0);
  const fault = { kind: 'no_reply', expect: { pattern: '\\S' } as Expectations } as const;

  const breaksOff = actions.at(-1)?.kind === 'each' && wordsIn(chat).trimEnd().endsWith(':');
  if (lookup && isEmpty && (isSilent || breaksOff)) {
    return {
      ...fault,
      message: `A visitor ${lastMove(chat)}, no row of ${lookup.options.table} matches, and the bot ${isSilent ? 'says nothing' : 'announces a list that never comes'}.`,
      advice: 'After the lookup, add a condition that says so when there are no rows.',
      place: lookup.place,
      ...(!isSilent && { expect: { not_pattern: ':\\s*$' } as Expectations }),
    };
  }
  if (!isSilent) return undefined;
  const taker = takerOf(chat.last);
  if (taker) {
    const message = `A visitor ${lastMove(chat)}, and the steps that run send no message.`;
    return {
      ...fault,
      message,
      advice: 'End them with a message.',
      place: actions.at(-1)?.place ?? taker.place,
    };
  }
  return {
    ...fault,
    message: `A visitor ${lastMove(chat)} in ${turn.route}, and nothing answers.`,
    advice: event.payload
      ? 'Connect the button to some steps.'
      : 'Add a reply for anything else that is said.',
    place: turn.trace.findLast(({ kind }) => kind === 'context')?.place,
    cause: event.payload?.split(/[:?]/)[0],
  };
}

/** What is wrong with a turn whatever the visitor meant. */
export function faultInTurn(bot: Bot, chat: Chat): Fault | undefined {
  return failureIn(chat) ?? silenceIn(bot, chat);
}
