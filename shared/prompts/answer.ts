import type { BotFiles } from '../bot/files';
import type { CutReason } from '../bot/reply';
import type { Attempt } from '../models/attempt-tree';
import type { CallOptions, ChatRequest, ModelPort, Sampling } from '../models/port';
import { type RetryOptions, retryWithChecks } from '../models/retries';
import { cutOf } from '../models/unfinished';
import { asCommandR } from './command-r/port';
import { writePrompt } from './front-matter';
import { askGrounded } from './grounded/ask';
import type { GroundedAnswer } from './grounded/contract';
import { groundedSettingsSchema } from './grounded/settings';
import { groundedBody } from './grounded/write';
import { promptPath } from './library';
import type { Framework, Metadata } from './metadata';
import { documentsOf, type Passage, type QuestionData, renderWithPassages } from './passages';
import { resolvePrompt } from './reference';
import type { RenderedPrompt } from './render';

export interface AskOptions extends Omit<RetryOptions, 'messages'> {
  passages: Passage[];
  tools?: ChatRequest['tools'];
  withoutParameters?: boolean;
}

export interface PromptAnswer {
  prompt: { name: string; version: string };
  framework: Framework | 'plain';
  /** What the visitor reads. Empty when no attempt could be read. */
  text: string;
  /** False when a grounded reply never kept its contract; `feedback` says how. */
  passed: boolean;
  feedback: string;
  grounded?: GroundedAnswer;
  cut?: CutReason;
  /** `passages` count from 0. A plain prompt has none. */
  citations: { start: number; end: number; passages: number[] }[];
  attempts: Attempt[];
}

/** The port to send a prompt through: Command R prompts go to the raw completion endpoint. */
export function modelsFor({ commandR }: Metadata, models: ModelPort): ModelPort {
  return commandR ? asCommandR(models, commandR) : models;
}

/** The model that was asked for, else the prompt's hint if the bot has a model of that name. */
export function modelFor({ model: hint }: Metadata, models: ModelPort, asked?: string): string | undefined {
  return asked ?? (hint !== undefined && models.describe(hint) ? hint : undefined);
}

/** The model and the parameters that were asked for, and the version's own for the rest. */
export function samplingFor(
  metadata: Metadata,
  models: ModelPort,
  asked: Sampling,
  withoutParameters = false,
): Sampling {
  const own = withoutParameters ? {} : metadata.parameters;
  return {
    model: modelFor(metadata, models, asked.model),
    temperature: asked.temperature ?? own.temperature,
    maxTokens: asked.maxTokens ?? own.max_tokens,
    reasoningEffort: asked.reasoningEffort ?? own.reasoning_effort,
  };
}

/** Sends a rendered prompt in the way that its framework asks for. Only plain output streams. */
export async function askPrompt(
  models: ModelPort,
  rendered: RenderedPrompt,
  request: AskOptions,
  options: CallOptions = {},
): Promise<PromptAnswer> {
  const { name, version, metadata, messages } = rendered;
  const { passages, tools } = request;
  const sampling = samplingFor(metadata, models, request, request.withoutParameters);
  const head = { prompt: { name, version }, framework: metadata.framework ?? 'plain' } as const;

  if (metadata.grounded) {
    const texts = passages.map(({ text }) => text);
    const { value: grounded, ...outcome } = await askGrounded(
      models,
      { ...request, ...sampling, messages, passages: texts, settings: metadata.grounded },
      options,
    );
    const text = grounded?.answer ?? '';
    const used =
      grounded?.context_usage.flatMap(({ chunk, used_in_response }) =>
        used_in_response && passages[chunk - 1] ? chunk - 1 : [],
      ) ?? [];
    return {
      ...head,
      ...outcome,
      text,
      grounded,
      citations: used.length ? [{ start: 0, end: text.length, passages: used }] : [],
    };
  }

  const extras = metadata.commandR ? { documents: documentsOf(passages), tools } : {};
  const { value: result, ...outcome } = await retryWithChecks(
    modelsFor(metadata, models),
    { ...request, ...sampling, messages, retry: { samples: 1, max_retries: 0 } },
    async (conversation, counted) => {
      const value = await counted.chat({ ...sampling, messages: conversation, ...extras }, options);
      return { reply: value.text, value, verdicts: [{ check: 'reply', passed: true }] };
    },
    options,
  );
  const calls = result.toolCalls.map(
    ({ name: tool, arguments: given }) => `${tool}(${JSON.stringify(given)})`,
  );
  const citations = result.citations.map(({ start, end, documentIds }) => ({
    start,
    end,
    passages: documentIds.map(Number),
  }));
  const text = [result.text, ...calls].filter(Boolean).join('\n');
  return { ...head, ...outcome, text, citations, cut: cutOf(result) };
}

const BUILT_IN = 'grounded';
/** What `answer_from` uses when no prompt is named. */
export const BUILT_IN_PROMPT = writePrompt(
  { framework: 'grounded' },
  groundedBody(groundedSettingsSchema.parse({})),
);
const BUILT_IN_FILES: BotFiles = new Map([[promptPath(BUILT_IN, '1.0.0'), BUILT_IN_PROMPT]]);

export interface PassageQuestion extends AskOptions, QuestionData {
  files: BotFiles;
  /** A reference. By default, a built-in grounded prompt. */
  prompt?: string;
}

export function answerFromPassages(
  models: ModelPort,
  request: PassageQuestion,
  options?: CallOptions,
): Promise<PromptAnswer> {
  const files = request.prompt ? request.files : BUILT_IN_FILES;
  const prompt = resolvePrompt(files, request.prompt || BUILT_IN, request.visitor);
  return askPrompt(models, renderWithPassages(files, prompt, request), request, options);
}
