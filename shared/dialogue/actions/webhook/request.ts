import { parseDate } from '@internationalized/date';
import type { OptionsOf } from '../../../bot/actions/table';
import type { Reply } from '../../../bot/reply';
import { isRecord, type Json, type JsonObject } from '../../../json';
import { type Clock, isoText, todayAt } from '../../../nlu/built-ins/dates/calendar';
import type { Frame } from '../../frame';
import { openTopics } from '../../topics/topics';
import { visitorOf } from '../../visitor';
import { platformOfChannel } from './messages';

function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

/** Dialogflow sends an empty text for no value, a day as its noon, and a time as today's. */
function onTheWire(value: Json, clock: Clock): Json {
  if (value === null) return '';
  if (Array.isArray(value)) return value.map((item) => onTheWire(item, clock));
  if (isRecord(value)) {
    const { from, to } = value;
    const isPeriod =
      typeof from === 'string' &&
      typeof to === 'string' &&
      [from, to].every((end) => isDay(end.slice(0, 10)));
    const end = isPeriod && isDay(from) ? 'Date' : 'DateTime';
    const fields = isPeriod ? { [`start${end}`]: from, [`end${end}`]: to } : value;
    return Object.fromEntries(Object.entries(fields).map(([key, item]) => [key, onTheWire(item, clock)]));
  }
  if (typeof value !== 'string') return value;
  if (isDay(value)) return isoText(parseDate(value), '12:00:00', clock.timeZone);
  return /^([01]\d|2[0-3]):[0-5]\d$/.test(value) ? isoText(todayAt(clock), value, clock.timeZone) : value;
}

interface Call {
  project: string;
  /** What the bot would answer by itself. */
  replies: readonly Reply[];
  /** The event that led here, if a message did not. */
  event: string | undefined;
}

/** A `WebhookRequest` of Dialogflow's API v2. */
export function requestBody(
  frame: Frame,
  options: OptionsOf<'webhook'>,
  { project, replies, event }: Call,
): JsonObject {
  const { state, message, bot, now, ports, locale, understanding } = frame.run;
  const clock = { now, timeZone: bot.settings.time_zone };
  const session = `projects/${project}/agent/sessions/${encodeURIComponent(visitorOf(frame.run))}`;
  const texts = replies.map(({ text }) => text).filter(Boolean);
  const source = platformOfChannel[state.channel];
  return {
    responseId: `${now.getTime().toString(36)}-${ports.random().toString(36).slice(2)}`,
    session,
    queryResult: {
      queryText: event ?? message.text ?? message.click?.action ?? 'WELCOME',
      ...(options.action && { action: options.action }),
      parameters: onTheWire(frame.values(options.parameters), clock),
      allRequiredParamsPresent: true,
      fulfillmentText: texts[0] ?? '',
      fulfillmentMessages: (texts.length > 0 ? texts : ['']).map((text) => ({ text: { text: [text] } })),
      outputContexts: openTopics(state).map(({ name, turns, values }) => ({
        name: `${session}/contexts/${name}`,
        ...(turns > 0 && { lifespanCount: turns }),
        parameters: onTheWire(values, clock),
      })),
      intent: {
        name: `projects/${project}/agent/intents/${encodeURIComponent(options.intent)}`,
        displayName: options.intent,
      },
      intentDetectionConfidence: (!event && understanding?.intent && understanding.confidence) || 1,
      languageCode: locale.toLowerCase(),
    },
    originalDetectIntentRequest: { ...(source && { source }), payload: {} },
  };
}
