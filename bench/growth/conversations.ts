import { listConversations } from '@repartee/server/serving/inbox/list';
import { BOT, fill, withWorkspace } from '../support/stored-chats';
import { repeated, type Subject } from './subject';

export const conversations: Subject = {
  size: 1000,
  flat: ["the inbox's first page 20 times"],
  withJobs: (size, measure) =>
    withWorkspace(async (workspace) => {
      const db = await workspace.database();
      await fill(db, size);
      await measure({
        "the inbox's first page 20 times": repeated(20, () => listConversations(db, BOT, {})),
        'search for a rare word': () => listConversations(db, BOT, { q: 'n17t3' }),
      });
    }),
};
