import type { ActionServer } from '../../../bot/schema/action-server';
import { isRecord, type Json, type JsonObject, ownValue } from '../../../json';
import { builtInType, sameEntityType } from '../../../nlu/entity-types';
import type { FoundEntity } from '../../../nlu/understanding';
import { askedField } from '../../forms/state';
import type { Frame } from '../../frame';
import { understand } from '../../understand';
import { visitorOf } from '../../visitor';

const ran = (name: string) => ({ event: 'action', name });
const LISTEN = ran('action_listen');

/** To Rasa, `faq/prices` is the intent `faq`. */
const intentName = (intent: string | null): string => (intent ?? 'nlu_fallback').replace(/\/.*/, '');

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
  return {
    text,
    intent: text === null ? {} : { name: intentName(intent), confidence },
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

/** The body of a call, as Rasa would send it at this point of the conversation. */
export async function requestBody(frame: Frame, server: ActionServer, action: string): Promise<JsonObject> {
  const { state, now, forms, customActions } = frame.run;
  const { domain, version } = server;
  const form = state.forms.at(-1);
  const message = await latestMessage(frame, server);
  const slot = (name: string): [string, Json] => [name, ownValue(state.vars, name) ?? null];
  const said = (text: Json, parse_data: JsonObject) => [
    LISTEN,
    { event: 'user', text, parse_data, input_channel: state.channel, metadata: {} },
  ];
  const events: JsonObject[] = [
    ...(state.trackedTurns ?? []).flatMap(({ text, intent, confidence, actions, replies }): JsonObject[] => [
      ...(text === null
        ? []
        : said(text, { text, intent: { name: intentName(intent), confidence }, entities: [] })),
      ...actions.map(ran),
      ...replies.map((reply) => ({ event: 'bot', text: reply, data: {} })),
    ]),
    ...(message.text === null ? [] : said(message.text ?? null, message)),
    ...customActions.map(ran),
    ...(form?.name ? [ran(form.name)] : []),
    // A validator takes the slot events at the very end for the values to check.
    ...(forms.checking?.unchecked ?? []).map(slot).map(([name, value]) => ({ event: 'slot', name, value })),
  ];
  const latest = form?.name ?? customActions.at(-1) ?? LISTEN.name;
  const timestamp = now.getTime() / 1000;
  const sender_id = visitorOf(frame.run);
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
