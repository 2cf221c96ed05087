import { type Json, type JsonObject, ownValue } from '../json';
import type { DialogueState } from './state';

export function setProfile(state: DialogueState, key: string, value: Json): void {
  state.replacedProfile = { [key]: ownValue(state.user, key) ?? null, ...state.replacedProfile };
  state.user = { ...state.user, [key]: value };
}

/** A channel sends its profile with every message, which must not undo what the bot has set. */
export function withIncomingProfile(
  { user, replacedProfile }: DialogueState,
  incoming: JsonObject = {},
): JsonObject {
  const isNews = ([key, value]: [string, Json]) => ownValue(replacedProfile, key) !== value;
  return { ...user, ...Object.fromEntries(Object.entries(incoming).filter(isNews)) };
}
