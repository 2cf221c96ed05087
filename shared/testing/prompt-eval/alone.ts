import { ReparteeError } from '../../errors';
import { cellText } from '../../files/table';
import type { Json, JsonObject } from '../../json';
import { totalsOf } from '../../models/calls';
import type { CallOptions, ModelPort } from '../../models/port';
import { askForData } from '../../models/structured';
import { askPrompt, samplingFor } from '../../prompts/answer';
import type { Passage } from '../../prompts/passages';
import type { Cells } from '../../templates/cell-values';
import { toolsFor } from '../../tools/preview-tools';
import type { Contender } from './column';
import { renderRow, valueIn } from './row';
import type { CheckedAnswer } from './run';

/** A row to answer, and who listens meanwhile. */
export interface Asked {
  row: JsonObject;
  /** What the data set's columns say of the row's cells. */
  cells?: Cells;
  onText?(delta: string): void;
  onRetract?(): void;
}

/** An answer before its checks, with what they need beyond what a cell keeps. */
export interface Answer extends CheckedAnswer {
  data?: Json;
  passages?: string[];
}

export interface AloneOptions {
  /** Finds the passages for a question. */
  search?(question: string): Promise<Passage[]>;
  /** A JSON Schema that the answer must fit. */
  schema?: JsonObject;
}

/** Sends the prompt with a row's values, and nothing else. With no model it is only rendered. */
export async function answerAlone(
  { bot, prompt, column: { model, parameters = {} } }: Contender,
  { search, schema = prompt.metadata.outputSchema }: AloneOptions,
  { row, cells, onText }: Asked,
  { models, signal }: { models: ModelPort } & CallOptions,
): Promise<Answer> {
  const answer: Answer = { messages: [], results: [] };
  try {
    const found = await search?.(cellText(valueIn(row, 'question')));
    const { rendered, passages } = renderRow(bot.files, prompt, row, bot.settings.language, found, cells);
    const { messages, metadata } = rendered;
    answer.messages = messages;
    if (model === null) return answer;
    const { temperature, max_tokens: maxTokens, reasoning_effort: reasoningEffort } = parameters;
    const sampling = samplingFor(metadata, models, { model, temperature, maxTokens, reasoningEffort });
    const { text, data, passed, feedback, attempts } = schema
      ? await askForData(models, { ...sampling, messages, schema }, { signal }).then(
          ({ value, ...rest }) => ({
            ...rest,
            text: JSON.stringify(value ?? null, null, 2),
            data: value,
          }),
        )
      : await askPrompt(
          models,
          rendered,
          { ...sampling, passages, tools: await toolsFor(bot, metadata) },
          { signal, onText },
        ).then((written) => ({ ...written, data: written.grounded as JsonObject | undefined }));
    const { ms, cost, scripted } = totalsOf(attempts.flatMap(({ calls }) => calls));
    if (!passed) answer.results.push({ name: 'contract', verdict: 'fail', reason: feedback });
    return { ...answer, output: text, ms, cost, scripted, data, passages: passages.map((each) => each.text) };
  } catch (error) {
    if (!(error instanceof ReparteeError)) throw error;
    return { ...answer, error: error.message };
  }
}
