import { structuredModeSchema } from '@repartee/shared/bot/schema/models';
import { type AgentStep, runAgent, startAgent } from '@repartee/shared/models/agent/run-agent';
import type { AgentTool } from '@repartee/shared/models/agent/use-tools';
import { isJsonObject } from '@repartee/shared/models/json-schema';
import type { Message, ModelPort, StructuredMode } from '@repartee/shared/models/port';
import { askForData } from '@repartee/shared/models/structured';
import type { Diagnosis } from '@repartee/shared/models/trials';
import { cutNotes, cutOf } from '@repartee/shared/models/unfinished';

export type ModelCheck = (models: ModelPort, signal?: AbortSignal) => Promise<Omit<Diagnosis, 'check'>>;

const asking = (content: string): Message[] => [{ role: 'user', content }];
const MORE_TOKENS = "Raise the model's max_tokens, or lower its reasoning_effort.";

export const checkStreaming: ModelCheck = async (models, signal) => {
  const pieces: string[] = [];
  const messages = asking('Count from one to twenty, in words.');
  const result = await models.chat({ messages }, { signal, onText: (piece) => pieces.push(piece) });
  const cut = cutOf(result);
  if (cut) {
    const status = result.text ? 'warning' : 'failed';
    return { status, message: cutNotes[cut], advice: cut === 'length' ? MORE_TOKENS : undefined };
  }
  if (!result.text.trim())
    return { status: 'failed', message: 'The reply was empty.', advice: 'Choose a chat model.' };
  if (pieces.join('').includes('</think>')) {
    const advice = 'Set starts_thinking on the model.';
    return { status: 'warning', message: 'Visitors would see its reasoning as it is written.', advice };
  }
  if (pieces.length > 1) return { status: 'ok', message: 'The reply arrives as it is written.' };
  const advice = 'If a proxy stands in front of the provider, turn off its buffering.';
  return {
    status: 'warning',
    message: 'The reply came in one piece, so visitors wait for all of it.',
    advice,
  };
};

const CODE = '4817';
const lockerTool: AgentTool = {
  spec: {
    name: 'locker_code',
    description: 'Gives the code that opens a locker.',
    parameters: { type: 'object', properties: { locker: { type: 'integer' } }, required: ['locker'] },
  },
  run: async () => ({ value: CODE }),
};

export const checkTools: ModelCheck = async (models, signal) => {
  const steps: AgentStep[] = [];
  const progress = startAgent(asking('Look up the code of locker 12, and tell me.'), false);
  const request = { progress, tools: [lockerTool], budget: { steps: 3, tokens: 50_000 }, steps };
  const ended = await runAgent(models, request, { signal });
  const uses = steps.flatMap((step) => step.uses);
  const advice = 'Agents need a model that is good with tools. Choose another for them.';
  if (!uses.some(({ outcome }) => outcome === 'done')) {
    const [use] = uses;
    if (use?.call.cut) return { status: 'failed', message: cutNotes.length, advice: MORE_TOKENS };
    const message = use ? `It called the tool wrongly. ${use.message}` : 'It did not call the tool.';
    return { status: 'failed', message, advice };
  }
  return ended.status === 'answered' && ended.result.text.includes(CODE)
    ? { status: 'ok', message: 'It called a tool, and answered from the result.' }
    : { status: 'warning', message: 'It called the tool, but did not answer from the result.', advice };
};

const PERSON = {
  type: 'object',
  properties: { name: { type: 'string' }, age: { type: 'integer' } },
  required: ['name', 'age'],
  additionalProperties: false,
};

/** Gives what went wrong, or nothing. */
async function faultIn(
  mode: StructuredMode,
  models: ModelPort,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const request = { messages: asking('Ada is 36. Give her name and age.'), schema: PERSON, mode };
  const { value, passed, feedback } = await askForData(
    models,
    { ...request, retry: { max_retries: 0 } },
    { signal },
  );
  if (!passed) return feedback;
  return isJsonObject(value) && value.age === 36
    ? undefined
    : `It gave ${JSON.stringify(value)} for "Ada is 36".`;
}

export const checkTypes: ModelCheck = async (models, signal) => {
  const usual = models.describe()?.structured ?? 'outline';
  const tryAs = (mode: StructuredMode) =>
    faultIn(mode, models, signal).catch((error: Error) => error.message);
  const message = await tryAs(usual);
  if (message === undefined) return { status: 'ok', message: 'It gave data that fits a type.' };
  for (const mode of structuredModeSchema.options.filter((each) => each !== usual)) {
    if ((await tryAs(mode)) === undefined)
      return { status: 'failed', message, advice: `Set structured to ${mode} on the model, which worked.` };
  }
  return {
    status: 'failed',
    message,
    advice: 'Choose a larger model for classify, extract and cited answers.',
  };
};
