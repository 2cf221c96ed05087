import type { ActionServer } from '../../../bot/schema/action-server';
import { isRecord, type Json, type JsonObject, ownValue } from '../../../json';
import { builtInType, sameEntityType } from '../../../nlu/entity-types';
import type { FoundEntity } from '../../../nlu/understanding';
import { askedField } from '../../forms/state';
import type { Frame } from '../../frame';
import type { TurnRun } from '../../run';
import { understand } from '../../understand';

const LISTEN = { event: 'action', name: 'action_listen' };

/** A domain lists names bare, or as maps of one key. */
export function namesIn(section: Json | undefined): string[] {
  if (Array.isArray(section))
    return section.flatMap((one) => (isRecord(one) ? Object.keys(one) : String(one)));
  return isRecord(section) ? Object.keys(section) : [];
}

/** Actions expect dates and amounts as Duckling gives them. */
function asDuckling({ type, value, date }: FoundEntity): JsonObject {
  if (isRecord(value) && 'amount' in value) {
    const amount = value.amount ?? null;
    return { value: amount, additional_info: { type: 'value', value: amount, unit: value.currency ?? null } };
  }
  if (builtInType(type) !== 'datetime') return builtInType(type) ? { additional_info: { value } } : {};
  const point = (moment: Json | undefined) => {
    const isDay = /^\d{4}-\d\d-\d\d$/.test(String(moment)) && date?.day !== 'none';
    return isDay
      ? { value: `${moment}T00:00:00.000+00:00`, grain: 'day' }
      : { value: moment ?? null, grain: 'minute' };
  };
  return isRecord(value)
    ? { additional_info: { type: 'interval', from: point(value.from), to: point(value.to) } }
    : { value: point(value).value, additional_info: { type: 'value', ...point(value) } };
}

async function latestMessage({ run, where }: Frame, { domain }: ActionServer): Promise<JsonObject> {
  const { intent, confidence, ranking, entities } = await understand(run, where);
  const text = run.message.text ?? run.chosenTitle ?? null;
  const known = namesIn(domain.entities);
  const name = (intent ?? 'nlu_fallback').split('/')[0] ?? null;
  return {
    text,
    intent: text === null ? {} : { name, confidence },
    intent_ranking: ranking.map((one) => ({ name: one.intent, confidence: one.confidence })),
    entities: entities.flatMap((found) => {
      const { type, role, value, start, end } = found;
      const entity = known.includes(type) ? type : known.find((one) => sameEntityType(one, type));
      if (entity === undefined && builtInType(type)) return [];
      const words = text?.slice(start, end) ?? '';
      const plain = { entity: entity ?? type, value, start, end, text: words };
      return { ...plain, ...(role !== type && { role }), ...asDuckling(found) };
    }),
    metadata: {},
  };
}

/** The same for a whole conversation, also when the visitor has no id. */
function senderOf({ state, ports }: TurnRun): string {
  if (typeof state.user.id === 'string') return state.user.id;
  state.senderId ??= [ports.random(), ports.random()].map((one) => one.toString(36).slice(2)).join('');
  return state.senderId;
}

/** The body of a call, as Rasa would send it at this point of the conversation. */
export async function requestBody(frame: Frame, server: ActionServer, action: string): Promise<JsonObject> {
  const { state, now, forms } = frame.run;
  const { domain, version } = server;
  const form = state.forms.at(-1);
  const message = await latestMessage(frame, server);
  const slot = (name: string): [string, Json] => [name, ownValue(state.vars, name) ?? null];
  const said = (text: Json, parse_data: JsonObject) => [
    LISTEN,
    { event: 'user', text, parse_data, input_channel: state.channel, metadata: {} },
  ];
  const events: JsonObject[] = [
    ...state.history.flatMap(({ role, content: text }): JsonObject[] =>
      role === 'user' ? said(text, { text, intent: {}, entities: [] }) : [{ event: 'bot', text, data: {} }],
    ),
    ...(message.text === null ? [] : said(message.text ?? null, message)),
    ...(form?.name ? [{ event: 'action', name: form.name }] : []),
    // A validator takes the slot events at the very end for the values to check.
    ...(forms.checking?.unchecked ?? []).map(slot).map(([name, value]) => ({ event: 'slot', name, value })),
  ];
  const latest = form?.name ?? LISTEN.name;
  const timestamp = now.getTime() / 1000;
  const sender_id = senderOf(frame.run);
  const tracker: JsonObject = {
    sender_id,
    slots: {
      ...Object.fromEntries(namesIn(domain.slots).map(slot)),
      requested_slot: form ? askedField(form) : null,
    },
    latest_message: message,
    latest_event_time: timestamp,
    followup_action: null,
    paused: false,
    events: events.map((event) => ({ ...event, timestamp })),
    latest_input_channel: state.channel,
    active_loop: form?.name ? { name: form.name, is_interrupted: false, rejected: false } : {},
    latest_action: { action_name: latest },
    latest_action_name: latest,
  };
  return { next_action: action, sender_id, tracker, domain, version };
}
