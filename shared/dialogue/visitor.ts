import type { TurnRun } from './run';

/** What a person is known by, to a split between prompt versions or to an outside service: their id, or else their conversation. */
export function visitorOf({ state, ports }: TurnRun): string {
  const { id } = state.user;
  if (typeof id === 'string' || typeof id === 'number') return String(id);
  state.splitKey ??= ports.random();
  return String(state.splitKey);
}
