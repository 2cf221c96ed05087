import type { StateEdits } from '../bot/schema/test-file';
import { isSame } from '../dialogue/difference';
import { handBack, statusOf, takeOver } from '../dialogue/handoff';
import type { DialogueState } from '../dialogue/state';
import type { JsonObject } from '../json';

export function withEdits(
  state: DialogueState,
  { route, vars, user, handoff, ...rest }: StateEdits = {},
): DialogueState {
  return {
    ...state,
    ...(handoff !== undefined && (handoff ? takeOver(state, 'A person') : handBack(state))),
    ...rest,
    ...(route !== undefined && { route: route.replace(/^\//, ''), params: {}, beforeAsk: null }),
    vars: { ...state.vars, ...vars },
    user: { ...state.user, ...user },
  };
}

/** The values that differ in `next`, with null for those that it lacks. Undefined when there are none. */
export function changedValues(earlier: JsonObject, next: JsonObject): JsonObject | undefined {
  const names = Object.keys({ ...earlier, ...next }).filter((name) => !isSame(earlier[name], next[name]));
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, next[name] ?? null])) : undefined;
}

/** What the author changed by hand between the end of one turn and the start of the next. */
export function editsBetween(left: DialogueState, found: DialogueState): StateEdits | undefined {
  const vars = changedValues(left.vars, found.vars);
  const user = changedValues(left.user, found.user);
  const edits = {
    ...(found.route !== null && found.route !== left.route && { route: found.route }),
    ...(vars && { vars }),
    ...(user && { user }),
    ...(found.channel !== left.channel && { channel: found.channel }),
    ...(found.locale !== null && found.locale !== left.locale && { locale: found.locale }),
    ...(statusOf(found) !== statusOf(left) && { handoff: found.handoff !== null }),
  };
  return Object.keys(edits).length > 0 ? edits : undefined;
}
