import { personOf } from '@repartee/shared/memory/memory';
import type { Database } from '../../base/database/schema';
import { stateOf } from '../../services/turns/stored-state';

const ANONYMOUS = personOf({}, '');

/** The ids of a person's conversations with the published bot, oldest first. */
export async function chatsOfPerson(db: Database, bot: string, person: string): Promise<string[]> {
  const chats = db.selectFrom('chats').select('id').where('bot', '=', bot).orderBy('created');
  const found = await chats.where('person', '=', person).execute();
  // Someone with no id goes by a name that only their conversation's state holds.
  if (person.startsWith(ANONYMOUS)) {
    const likely = await chats
      .select('state')
      .where('person', 'is', null)
      .where('state', 'like', `%"${person}"%`)
      .execute();
    found.push(...likely.filter((chat) => stateOf(chat).memory?.person === person));
  }
  return found.map(({ id }) => id);
}
