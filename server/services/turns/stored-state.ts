import { type DialogueState, emptyState } from '@repartee/shared/dialogue/state';
import type { ChatRow } from '../../base/database/tables/chats';

let empty: DialogueState | undefined;

/** A stored chat's state. What a later version adds to it starts from its default. */
export function stateOf(chat: Pick<ChatRow, 'state'>): DialogueState {
  empty ??= emptyState();
  return { ...empty, ...JSON.parse(chat.state) };
}
