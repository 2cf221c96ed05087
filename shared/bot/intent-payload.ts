import { isRecord, type Json, type JsonObject, readJson } from '../json';

/** What a payload such as `/order{"size": "large"}` says outright. */
export interface IntentPayload {
  /** Null for `/SetSlots(size=large)`, which only answers a question. */
  intent: string | null;
  values: JsonObject;
}

const NAMES_INTENT = /^\/([^\s{}()@]+)\s*(?:@[\d.]+)?\s*(\{.*\})?$/s;
const SETS_SLOTS = /^\/SetSlots\((.*)\)$/s;

function slotValue(written: string): Json {
  const text = written.trim();
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return /^(null|none)$/i.test(text) ? null : text.replace(/^(["'])(.*)\1$/s, '$2');
}

export function readIntentPayload(payload: string): IntentPayload | undefined {
  const pairs = SETS_SLOTS.exec(payload.trim())?.[1]?.split(/,(?=\s*[^\s,=]+\s*=)/);
  if (pairs) {
    const values = pairs.map((pair) => pair.split(/=(.*)/s));
    const entries = values.map(([name = '', value = '']) => [name.trim(), slotValue(value)]);
    return { intent: null, values: Object.fromEntries(entries) };
  }
  const [, intent, given = '{}'] = NAMES_INTENT.exec(payload.trim()) ?? [];
  const values = readJson(given);
  return intent === undefined ? undefined : { intent, values: isRecord(values) ? values : {} };
}

/** A payload for a button that sends other words than its title, as if they were typed. */
export function wordsPayload(words: string): string {
  return `say?${new URLSearchParams({ _nlp: words })}`;
}
