import { type Read, readerOf } from '../schema/kinds';
import { actionServerActions } from './action-server';
import type { ActionKind } from './define';
import { flowActions } from './flow';
import { formActions } from './forms';
import { handoffActions } from './handoff';
import { knowledgeActions } from './knowledge';
import { logicActions } from './logic';
import { matchingActions } from './matching';
import { memoryActions } from './memory';
import { modelActions } from './models';
import { replyActions } from './replies';
import { requestActions } from './requests';
import { storyActions } from './story';
import { suggestionActions } from './suggestions';
import { timeActions } from './time';
import { topicActions } from './topics';
import { webhookActions } from './webhook';

/** Every action of the format. Each has its runner in `dialogue/actions/table.ts`. */
export const actionKinds = {
  ...replyActions,
  ...requestActions,
  ...formActions,
  ...flowActions,
  ...suggestionActions,
  ...handoffActions,
  ...logicActions,
  ...matchingActions,
  ...knowledgeActions,
  ...memoryActions,
  ...modelActions,
  ...actionServerActions,
  ...storyActions,
  ...timeActions,
  ...topicActions,
  ...webhookActions,
};

export type ActionName = keyof typeof actionKinds;
export type Action = Read<typeof actionKinds>;
export type OptionsOf<Name extends ActionName> = Extract<Action, { kind: Name }>['options'];

export const readAction = readerOf(actionKinds);

export function summarizeAction(action: Action): string {
  const kind: Pick<ActionKind, 'summarize'> = actionKinds[action.kind];
  return kind.summarize(action.options);
}
