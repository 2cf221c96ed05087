import { enqueueReplies } from '../serving/channels/enqueue';
import type { CommitListener } from '../serving/queue/commit-listeners';

/** They are told of each entry of a chat on a messaging platform. The web's clients fetch their own replies. */
export const commitListeners: CommitListener[] = [enqueueReplies];
