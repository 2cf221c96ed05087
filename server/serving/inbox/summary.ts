import type { DialogueState } from '@repartee/shared/dialogue/state';
import type { ChatRow } from '../../base/database/tables/chats';
import { stateOf } from '../../services/turns/stored-state';

export interface Summary
  extends Pick<ChatRow, 'id' | 'channel' | 'person' | 'name' | 'status' | 'created' | 'updated'> {
  /** Null while the bot has the conversation. `until` is when the bot carries on by itself. */
  handoff: { since: string; until: string | null; reason: string | null; by: string | null } | null;
}

/** A time on a conversation's own clock, by everyone else's. */
function realTime({ waited }: DialogueState, time: number): string {
  return new Date(time - waited * 1000).toISOString();
}

export function summaryOf(chat: ChatRow, state = stateOf(chat)): Summary {
  const { id, channel, person, name, status, created, updated } = chat;
  const handoff = state.handoff && {
    since: realTime(state, state.handoff.since),
    until: state.handoff.until === null ? null : realTime(state, state.handoff.until),
    reason: state.handoff.reason,
    by: state.handoff.by,
  };
  return { id, channel, person, name, status, created, updated, handoff };
}
