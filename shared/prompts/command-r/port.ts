import { ReparteeError } from '../../errors';
import {
  type CallOptions,
  type ChatRequest,
  type ChatResult,
  type ModelPort,
  samplingOf,
} from '../../models/port';
import { cutOf } from '../../models/unfinished';
import { readCommandR } from './read';
import type { CommandRSettings } from './settings';
import { DIRECTLY_ANSWER, pythonName } from './tools';
import { END_OF_TURN, writeCommandR } from './write';

/** The same models, with each chat written as a Command R prompt and sent to the raw completion endpoint. */
export function asCommandR(models: ModelPort, settings: CommandRSettings): ModelPort {
  async function chat(request: ChatRequest, { signal, onText }: CallOptions = {}): Promise<ChatResult> {
    const { stop = [], tools = [], messages } = request;
    const { prompt, documentIds } = writeCommandR(request, settings);
    // The raw text has headings and marks that are not for the visitor, so it is not streamed.
    const result = await models.complete(
      { ...samplingOf(request), prompt, stop: [END_OF_TURN, ...stop] },
      { signal },
    );
    const { plan, reflection, actions, answer, spans } = readCommandR(result.text, documentIds.length);
    const mayCall = tools.length > 0 && request.toolChoice !== 'none';
    const toolCalls = (mayCall ? (actions ?? []) : [])
      .filter(({ name }) => pythonName(name) !== DIRECTLY_ANSWER)
      .map(({ name, parameters }, index) => ({
        id: `call_${messages.length}_${index}`,
        name: tools.find((tool) => pythonName(tool.name) === pythonName(name))?.name ?? name,
        arguments: parameters,
      }));
    const thought = reflection ?? plan ?? '';
    if (toolCalls.length > 0)
      return { ...result, text: thought, toolCalls, finish: cutOf(result) ?? 'tool_calls' };
    if (mayCall && actions && !answer) {
      const direct = await chat({ ...request, toolChoice: 'none' }, { signal, onText });
      return { ...direct, receipt: bothReceipts(result.receipt, direct.receipt) };
    }
    if (!answer)
      throw new ReparteeError(
        'unreadable_reply',
        `The model wrote neither an answer nor an action: ${result.text.slice(0, 200)}`,
      );
    onText?.(answer);
    const citations = spans.map(({ start, end, documents }) => ({
      start,
      end,
      documentIds: [...new Set(documents.flatMap((number) => documentIds[number] ?? []))],
    }));
    return { ...result, text: answer, reasoning: thought, citations };
  }

  function describe(name?: string): ReturnType<ModelPort['describe']> {
    const info = models.describe(name);
    return info && { ...info, nativeCitations: true, structured: 'outline' };
  }

  return { ...models, chat, describe };
}

type Receipt = ChatResult['receipt'];

function bothReceipts(first: Receipt, second: Receipt): Receipt {
  const sum = (a: number | null, b: number | null): number | null =>
    a === null || b === null ? null : a + b;
  const usage = {
    input: sum(first.usage.input, second.usage.input),
    output: sum(first.usage.output, second.usage.output),
  };
  return { ...second, usage, cost: sum(first.cost, second.cost), ms: first.ms + second.ms };
}
