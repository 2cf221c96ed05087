import { Slot } from '../../base/process/slot';
import type { CommitListener } from './commit-listeners';
import type { EarlySender } from './flushed-replies';
import type { InputHandlers } from './handler';

/** The handlers are listed in `server/app/input-handlers.ts`. */
export const inputHandlersSlot = new Slot<InputHandlers>('input handlers');

/** The listeners are listed in `server/app/commit-listeners.ts`. */
export const commitListenersSlot = new Slot<CommitListener[]>('commit listeners');

export const earlySenderSlot = new Slot<EarlySender>('sender of early replies');
