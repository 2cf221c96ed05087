import { z } from 'zod';
import type { OptionsOf } from '../../../bot/actions/table';
import { messageOf, ReparteeError } from '../../../errors';
import { copyJson, isRecord, type JsonObject } from '../../../json';
import { cancelForms } from '../../forms/advance';
import { noteFailedCall } from '../../forms/failed-call';
import { say, wording } from '../../forms/words';
import type { Frame, Runner } from '../../frame';
import { post, spendCall } from '../models/call-out';
import { DetailedError } from '../models/or-else';
import { namesIn, requestBody } from './request';
import { runNamed, sendResponse } from './responses';

const items = z.array(z.record(z.string(), z.json())).nullish();
const answerSchema = z.object({ events: items, responses: items });

type Options = OptionsOf<'custom_action'>;

const serverOf = ({ run }: Frame) => run.bot.yaml.action_server.get('action-server')?.data;

async function call(frame: Frame, name: string): Promise<z.infer<typeof answerSchema>> {
  const server = serverOf(frame);
  if (!server) throw new ReparteeError('bad_url', 'Give the address of the server in action-server.yaml.');
  const answer = answerSchema.safeParse(await post(frame, server, await requestBody(frame, server, name)));
  if (answer.success) return answer.data;
  throw new ReparteeError('action_failed', `The answer to ${name} is not a list of events and responses.`);
}

const endSteps = ({ at }: Frame) => Object.assign(at.signals, { skipped: true, ended: true });

/** Applies one event, and gives the name of what is to run next, if it names one. */
async function apply(frame: Frame, { event, name, value = null }: JsonObject): Promise<string | undefined> {
  const { state, bot, forms } = frame.run;
  const { checking } = forms;
  const named = typeof name === 'string' ? name : undefined;
  if (event === 'followup') return named;
  if (event === 'slot' && named === 'requested_slot') {
    if (checking) checking.requested = typeof value === 'string' ? value : null;
  } else if (event === 'slot' && named) frame.setVariable(named, value);
  else if (event === 'active_loop' || event === 'form') {
    if (named) return state.forms.some((form) => form.name === named) ? undefined : named;
    if (checking) checking.requested = null;
    else await cancelForms(frame);
  } else if (event === 'restart') {
    await cancelForms(frame);
    state.vars = copyJson(bot.settings.vars);
    endSteps(frame);
  } else if (event === 'reset_slots') {
    for (const slot of namesIn(serverOf(frame)?.domain.slots))
      frame.setVariable(slot, bot.settings.vars[slot] ?? null);
  } else if (event === 'rewind') endSteps(frame);
  else if (event === 'pause') await frame.runAction({ handoff: 'The action server paused the bot.' });
  else frame.open({ kind: 'action', label: `event ${event}`, note: 'has no effect here' });
  return undefined;
}

/** An action that declines the message, which Rasa would then give to its fallback. */
function isRejection(cause: unknown): boolean {
  const { status, body } = cause instanceof DetailedError ? cause.details : ({} as JsonObject);
  return status === 400 && isRecord(body) && 'action_name' in body;
}

async function fail({ optional, on_error }: Options, frame: Frame, cause: unknown): Promise<void> {
  const { state, forms, ports } = frame.run;
  if (ports.signal?.aborted) throw cause;
  const error = {
    code: cause instanceof ReparteeError ? cause.code : 'action_failed',
    message: messageOf(cause),
  };
  frame.note(`failed: ${error.message}`);
  if (!optional) noteFailedCall(frame.run, error.message);
  if (on_error?.length) return frame.withLocals({ error }).runActions(on_error, 'on_error');
  // With no confirmed address nothing is ever sent, so a form can be tried out with its answers unchecked.
  if (optional || (forms.checking && error.code === 'unconfirmed_address')) return;
  const unchecked = forms.checking?.unchecked ?? [];
  state.vars = { ...state.vars, ...Object.fromEntries(unchecked.map((name) => [name, null])) };
  if (!isRejection(cause)) say(frame, wording(frame, 'cannot_do'));
  else if (!(await runNamed(frame, 'utter_default'))) say(frame, wording(frame, 'not_understood'));
  endSteps(frame);
}

export const customAction: Runner<'custom_action'> = async (options, frame) => {
  spendCall(frame);
  const answer = await call(frame, options.name).catch((cause) => fail(options, frame, cause));
  if (!answer) return;
  // Rasa's tracker has no events for validators.
  if (!options.name.includes('validate_')) frame.run.customActions.push(options.name);
  // As in Rasa, the messages are filled in before the events are applied.
  for (const response of answer.responses ?? []) await sendResponse(frame, response);
  let next: string | undefined;
  for (const event of answer.events ?? []) next = (await apply(frame, event)) ?? next;
  if (next === 'action_listen') endSteps(frame);
  else if (next === 'action_deactivate_loop') await cancelForms(frame);
  else if (
    next &&
    !frame.run.state.forms.some((form) => form.name === next) &&
    !(await runNamed(frame, next))
  )
    await customAction({ ...options, name: next }, frame);
};
