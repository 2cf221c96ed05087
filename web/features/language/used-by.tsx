import type { Place } from '@repartee/shared/bot/problem';
import type { ReactNode } from 'react';
import { goToPlace } from '../../kit/nav/places';

export interface User {
  place: Place;
  route?: string;
}

/** One for each context or story, by its name. */
function namedUsers(users: readonly User[]): Map<string, Place> {
  const nameOf = ({ place, route }: User): string =>
    route ?? place.file.replace(/^stories\/(.+)\.ya?ml$/, 'the story $1');
  return new Map(
    users
      .toReversed()
      .map((user) => [nameOf(user), user.place] as const)
      .reverse(),
  );
}

export function UsedByLine({ users, otherwise }: { users: readonly User[]; otherwise: string }): ReactNode {
  if (users.length === 0) return otherwise;
  return (
    <>
      Used by{' '}
      {[...namedUsers(users)].map(([name, place], at) => (
        <span key={name}>
          {at > 0 && ', '}
          <button
            type="button"
            className="text-accent-ink underline underline-offset-2"
            onClick={() => goToPlace(place)}
          >
            {name}
          </button>
        </span>
      ))}
      .
    </>
  );
}

/** Says what still uses the thing, for the question that is asked before it is deleted. */
export function stillUsed(users: readonly User[]): ReactNode {
  return users.length > 0 && <p>It is still used by: {[...namedUsers(users).keys()].join(', ')}.</p>;
}
