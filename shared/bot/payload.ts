import { type Json, readJson } from '../json';

export interface Payload {
  /** Absolute; undefined when the payload names only an action. */
  route: string | undefined;
  action: string;
  params: Json;
}

function jsonOrText(text: string): Json {
  const value = readJson(text);
  return value === undefined ? text : value;
}

/** Reads `[route/]action[:params]`. */
export function parsePayload(payload: string): Payload {
  const colon = payload.indexOf(':');
  const address = colon < 0 ? payload : payload.slice(0, colon);
  const params = colon < 0 ? '' : payload.slice(colon + 1);
  const slash = address.lastIndexOf('/');
  return {
    route: slash < 0 ? undefined : address.slice(0, slash),
    action: address.slice(slash + 1).trim(),
    params: params === '' ? {} : jsonOrText(params),
  };
}

const SCRIPT_PAYLOAD = '_reply.';

/** The payload of a button that runs a reply script. A slash in it would be read as a route. */
export function scriptPayload(script: string): string {
  return SCRIPT_PAYLOAD + script.replace(/[%/:?]/g, encodeURIComponent);
}

/** The reply script that a payload's action runs, if `scriptPayload` made it. */
export function scriptOfPayload(action: string): string | undefined {
  if (!action.startsWith(SCRIPT_PAYLOAD)) return undefined;
  return action.slice(SCRIPT_PAYLOAD.length).replace(/%(25|2F|3A|3F)/g, decodeURIComponent);
}

export interface StoryChoice {
  intent: string;
  params: Record<string, Json>;
}

/** Reads `intent?key=value&...`. Undefined for a payload with a route or `:params`. */
export function parseChoice(payload: string): StoryChoice | undefined {
  const [, intent, query] = /^([^:/?]*)(?:\?(.*))?$/s.exec(payload) ?? [];
  if (intent === undefined) return undefined;
  const entries = [...new URLSearchParams(query)].map(([key, value]) => [
    key,
    key.startsWith('_') ? value : jsonOrText(value),
  ]);
  return { intent: intent.trim(), params: Object.fromEntries(entries) };
}

export function formatChoice({ intent, params }: StoryChoice): string {
  // Text that would read back as JSON, such as "007" or "true", is written as a JSON string.
  const entries = Object.entries(params).map(([key, value]) => [
    key,
    typeof value === 'string' && (key.startsWith('_') || jsonOrText(value) === value)
      ? value
      : JSON.stringify(value),
  ]);
  return entries.length > 0 ? `${intent}?${new URLSearchParams(entries)}` : intent;
}
