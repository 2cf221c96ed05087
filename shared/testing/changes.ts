import { isSame } from '../dialogue/difference';
import { outcomeOf, wordsOf } from '../dialogue/outcome';
import type { Turn } from '../dialogue/turn-result';
import { changedValues } from './state-edits';

/** One way in which two versions of a turn differ. */
export interface Change {
  name: string;
  was: unknown;
  is: unknown;
}

/** What a visitor or a later turn could tell apart. How the message was classified is not that. */
export function changesBetween(first: Turn, second: Turn): Change[] {
  const [was, is] = [outcomeOf(first), outcomeOf(second)];
  const changes = [
    { name: 'replies', was: wordsOf(first.replies), is: wordsOf(second.replies) },
    ...(['buttons', 'route', 'asking', 'status', 'cites', 'tools', 'error'] as const).map((name) => ({
      name,
      was: was[name],
      is: is[name],
    })),
    { name: 'vars', was: changedValues(is.vars, was.vars), is: changedValues(was.vars, is.vars) },
  ].filter((change) => !isSame(change.was, change.is));
  const [shown, nowShown] = [first, second].map(({ replies }) =>
    replies.map((reply) => ({ ...reply, citations: undefined, html: undefined })),
  );
  const isSubtle = changes.length === 0 && !isSame(shown, nowShown);
  return isSubtle ? [{ name: 'details', was: shown, is: nowShown }] : changes;
}
