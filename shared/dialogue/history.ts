import type { Reply } from '../bot/reply';
import { cutMiddle } from '../models/fit';
import type { TurnRun } from './run';
import type { DialogueState } from './state';
import { readAnswer } from './waiting-agent';

type History = DialogueState['history'];

/** How many earlier messages go to a model, unless the bot or the action says. */
export const USUAL_HISTORY = 10;
const KEPT_MESSAGES = 20;
const MESSAGE_LENGTH = 2000;
const TRACKED_LENGTH = 500;

/** What the visitor sent, in words that a model can read. */
export function visitorsWords({ message, event, chosenTitle }: TurnRun): string | undefined {
  const { attachment, location } = event;
  const sent = attachment ? `(sent: ${attachment.name ?? attachment.type})` : undefined;
  const place = location && `(sent a location: ${location.latitude}, ${location.longitude})`;
  const answer = readAnswer(message.click?.payload);
  const chosen = answer ? (answer.approved ? 'yes' : 'no') : (chosenTitle ?? message.click?.payload);
  return message.text ?? (chosen && `(chose: ${chosen})`) ?? sent ?? place;
}

export function historyAfter(run: TurnRun, replies: readonly Reply[]): History {
  const answer = replies.map(({ text }) => text).filter(Boolean);
  const said = run.isTimed ? undefined : visitorsWords(run);
  return historyWith(
    run.state.history,
    said ?? '',
    answer.join('\n'),
    run.bot.settings.history_messages ?? 0,
  );
}

/** Keeps what an action server is later told of this turn. */
export function trackTurn(run: TurnRun, replies: readonly Reply[]): void {
  if (run.bot.yaml.action_server.size === 0) return;
  const { state, message, chosenTitle, understanding, customActions } = run;
  const said = run.isTimed ? undefined : (message.text ?? chosenTitle);
  const answer = replies.flatMap(({ text }) => text || []).join('\n');
  const turn = {
    text: said ? cutMiddle(said, TRACKED_LENGTH) : null,
    intent: understanding?.intent ?? null,
    confidence: understanding?.confidence ?? 0,
    actions: customActions,
    replies: answer ? [cutMiddle(answer, TRACKED_LENGTH)] : [],
  };
  state.trackedTurns = [...(state.trackedTurns ?? []), turn].slice(-KEPT_MESSAGES / 2);
}

export function latest(history: History, count = KEPT_MESSAGES): History {
  return count > 0 ? history.slice(-count) : [];
}

/** `wanted` is how many messages the bot sends to its models, which may be more than are usually kept. */
export function historyWith(
  history: History,
  said: string,
  answer: string,
  wanted = history.length,
): History {
  const added = [
    { role: 'user' as const, content: cutMiddle(said, MESSAGE_LENGTH) },
    { role: 'assistant' as const, content: cutMiddle(answer, MESSAGE_LENGTH) },
  ];
  return [...history, ...added.filter(({ content }) => content !== '')].slice(
    -Math.max(KEPT_MESSAGES, wanted),
  );
}
