import { z } from 'zod';
import type { OptionsOf } from '../../../bot/actions/table';
import type { Reply } from '../../../bot/reply';
import { messageOf, ReparteeError } from '../../../errors';
import { isRecord, type Json } from '../../../json';
import { say, wording } from '../../forms/words';
import type { Frame, Runner } from '../../frame';
import { findEntry, runBlock } from '../../matcher';
import type { TurnRun } from '../../run';
import { setTopic } from '../../topics/topics';
import { post, spendCall } from '../models/call-out';
import { byPlatform, partsFor, platformOfChannel } from './messages';
import { requestBody } from './request';

const values = z.record(z.string(), z.json());
const answerSchema = z.object({
  fulfillmentText: z.string().nullish(),
  fulfillmentMessages: z.array(values).nullish(),
  payload: values.nullish(),
  outputContexts: z
    .array(
      z.object({
        name: z.string(),
        lifespanCount: z.coerce.number().default(0),
        parameters: values.nullish(),
      }),
    )
    .nullish(),
  sessionEntityTypes: z.array(z.json()).nullish(),
  followupEventInput: z.object({ name: z.string(), parameters: values.nullish() }).nullish(),
});

type Answer = z.infer<typeof answerSchema>;

/** As in Dialogflow, a chain of events ends after three. */
const MOST_EVENTS = 3;
const eventsOf = new WeakMap<TurnRun, string[]>();

/** Dialogflow also takes its fields as `fulfillment_text`. The keys of parameters and payloads are the owner's. */
function inCamelCase(data: Json): Json {
  if (Array.isArray(data)) return data.map(inCamelCase);
  if (!isRecord(data)) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      key.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
      key === 'parameters' || key === 'payload' ? value : inCamelCase(value),
    ]),
  );
}

async function call(frame: Frame, options: OptionsOf<'webhook'>, replies: Reply[]): Promise<Answer> {
  const service = frame.run.bot.yaml.webhook.get('webhook')?.data;
  if (!service) throw new ReparteeError('bad_url', 'Give the address of the webhook in webhook.yaml.');
  const event = eventsOf.get(frame.run)?.at(-1);
  const body = requestBody(frame, options, { project: service.project, replies, event });
  const answer = answerSchema.safeParse(inCamelCase((await post(frame, service, body)) ?? {}));
  if (answer.success) return answer.data;
  throw new ReparteeError('action_failed', "The answer is not in the format of Dialogflow's webhooks.");
}

function repliesOf({ run }: Frame, { fulfillmentText, fulfillmentMessages, payload }: Answer): Reply[] {
  const messages = fulfillmentMessages ?? [];
  const hasText = byPlatform(messages)
    .get('')
    ?.some(({ type }) => type !== 'unknown');
  const all = [
    ...(hasText ? [] : [{ text: { text: [fulfillmentText] } }]),
    ...messages,
    ...(payload ? [{ platform: Object.keys(payload)[0], payload }] : []),
  ];
  return partsFor(byPlatform(all), platformOfChannel[run.state.channel]).flatMap((part): Reply[] => {
    if (part.type === 'unknown') return [];
    if (part.type !== 'variants') return [part];
    return [{ type: 'text', text: part.texts[Math.floor(run.ports.random() * part.texts.length)] ?? '' }];
  });
}

/** Runs the postback block that has the event's name. False if there is none. */
async function follow(frame: Frame, { followupEventInput: event }: Answer): Promise<boolean> {
  const { run } = frame;
  const earlier = eventsOf.get(run) ?? [];
  const entry = event && earlier.length < MOST_EVENTS ? findEntry(frame, 'postback', event.name) : undefined;
  if (event && !entry) frame.note(`nothing follows the event ${event.name}`);
  if (!event || !entry) return false;
  eventsOf.set(run, [...earlier, event.name]);
  // The visitor's words were for the first intent, and hold no values for this one.
  run.forms.tookMessage = true;
  await runBlock(frame, entry, { params: event.parameters ?? {} });
  return true;
}

export const webhook: Runner<'webhook'> = async (options, frame) => {
  const { state, ports } = frame.run;
  spendCall(frame);
  // The service is told what the bot would answer by itself, so those replies are made first and held back.
  const own: Reply[] = [];
  await frame.with({ queue: own, cannotWait: 'webhook' }).runActions(options.otherwise, 'otherwise');
  const answer = await call(frame, options, own).catch((cause) => {
    if (ports.signal?.aborted) throw cause;
    frame.note(`failed: ${messageOf(cause)}`);
    return undefined;
  });
  if (answer?.sessionEntityTypes?.length)
    frame.open({ kind: 'action', label: 'session entities', note: 'have no effect here' });
  for (const { name, lifespanCount, parameters } of answer?.outputContexts ?? [])
    setTopic(state, name.slice(name.lastIndexOf('/') + 1).toLowerCase(), lifespanCount, parameters ?? {});
  if (answer && (await follow(frame, answer))) return;
  const replies = answer ? repliesOf(frame, answer) : [];
  for (const reply of replies) frame.send(reply);
  if (replies.length > 0) return;
  frame.at.queue.push(...own);
  if (own.length === 0)
    say(frame, wording(frame, answer && !answer.followupEventInput ? 'completed' : 'cannot_do'));
};
