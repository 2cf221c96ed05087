import type { CitedSource } from '../../bot/reply';
import type { ErrorCode } from '../../error-codes';
import { messageOf, ReparteeError } from '../../errors';
import type { Json, JsonObject } from '../../json';
import type { Attempt } from '../attempt-tree';
import { coerce } from '../coerce';
import { cutMiddle } from '../fit';
import { isJsonObject, schemaErrors } from '../json-schema';
import type { CallOptions, Message, ToolCall, ToolSpec } from '../port';

const MAX_RESULT_LENGTH = 20_000;

type ToolOutput = { value: Json } | { passages: CitedSource[] };

export interface AgentTool {
  spec: ToolSpec;
  /** The question that the visitor must say yes to first. */
  confirmation?(args: JsonObject): string;
  /** A tool that asks a model notes its tries in `attempts`. */
  run(args: JsonObject, options: CallOptions & { attempts: Attempt[] }): Promise<ToolOutput>;
}

/** One call of a tool, as a trace shows it. */
export interface ToolUse {
  call: ToolCall;
  outcome: 'done' | 'failed' | 'declined' | 'waiting';
  output?: ToolOutput;
  /** Why it failed, or the question that it waits on. */
  message?: string;
  code?: ErrorCode;
  attempts?: Attempt[];
  ms: number;
}

function validArguments({ parameters }: ToolSpec, given: Json): JsonObject {
  const args = coerce(parameters, given);
  const errors = isJsonObject(args) ? schemaErrors(parameters, args) : ['They must be a JSON object.'];
  if (errors.length > 0 || !isJsonObject(args))
    throw new Error(`The arguments are not valid. ${errors.join(' ')}`);
  return args;
}

/** Never throws unless stopped: a failure is something for the model to read. `approved` is the visitor's answer, if given. */
export async function useTool(
  tools: readonly AgentTool[],
  call: ToolCall,
  approved: boolean | undefined,
  { signal }: CallOptions,
): Promise<ToolUse> {
  const started = performance.now();
  const attempts: Attempt[] = [];
  const ended = (use: Omit<ToolUse, 'call' | 'ms'>): ToolUse => ({
    call,
    ...use,
    ...(attempts.length > 0 && { attempts }),
    ms: Math.round(performance.now() - started),
  });
  try {
    if (call.cut)
      throw new Error('The reply was cut off, so this call did not run. Call again, more briefly.');
    const tool = tools.find(({ spec }) => spec.name === call.name);
    if (!tool)
      throw new Error(`There is no such tool. There are: ${tools.map(({ spec }) => spec.name).join(', ')}.`);
    const args = validArguments(tool.spec, call.arguments);
    if (approved === false) return ended({ outcome: 'declined' });
    if (tool.confirmation && !approved)
      return ended({ outcome: 'waiting', message: tool.confirmation(args) });
    return ended({ outcome: 'done', output: await tool.run(args, { signal, attempts }) });
  } catch (error) {
    if (signal?.aborted) throw error;
    return ended({
      outcome: 'failed',
      message: messageOf(error),
      code: error instanceof ReparteeError ? error.code : undefined,
    });
  }
}

/** What the model is shown of a use. Passages are numbered across the whole run, in `sources`. */
export function observation({ call, outcome, output, message }: ToolUse, sources: CitedSource[]): Message {
  const result = { role: 'tool' as const, callId: call.id, name: call.name };
  if (outcome === 'declined')
    return { ...result, content: 'The user said no, so this was not done. Do not try it again.' };
  if (!output) return { ...result, content: `Error: ${cutMiddle(message ?? '', MAX_RESULT_LENGTH)}` };
  if ('value' in output) {
    const { value } = output;
    return {
      ...result,
      content: cutMiddle(
        typeof value === 'string' && value ? value : JSON.stringify(value),
        MAX_RESULT_LENGTH,
      ),
    };
  }
  const documents = output.passages.map((source) => {
    const known = sources.findIndex((other) => JSON.stringify(other) === JSON.stringify(source));
    const id = String(known >= 0 ? known + 1 : sources.push(source));
    return {
      id,
      title: source.title ?? source.document,
      text: cutMiddle(source.passage ?? '', MAX_RESULT_LENGTH),
    };
  });
  const content = documents.map(({ id, title, text }) => `[${id}] ${title}\n${text}`).join('\n\n');
  return { ...result, content: content || 'Nothing was found.', documents };
}
