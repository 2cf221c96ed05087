import { type EvalSettings, evalSettingsSchema } from '@repartee/shared/bot/schema/prompt-eval';
import { ReparteeError } from '@repartee/shared/errors';
import type { JsonObject } from '@repartee/shared/json';
import type { Passage } from '@repartee/shared/prompts/passages';
import { parseReference } from '@repartee/shared/prompts/reference';
import { variablesRead } from '@repartee/shared/prompts/render';
import type { Asked } from '@repartee/shared/testing/prompt-eval/alone';
import { answerRow, type CellPorts, checkAnswer } from '@repartee/shared/testing/prompt-eval/cell';
import { type ColumnRequest, contenderOf } from '@repartee/shared/testing/prompt-eval/column';
import { findFlow } from '@repartee/shared/testing/prompt-eval/flows';
import { checksFor } from '@repartee/shared/testing/prompt-eval/row-checks';
import type { Cell } from '@repartee/shared/testing/prompt-eval/run';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';
import { formatProblem } from '../../core/workspace/runtime/format-problem';
import { modelPorts, type PortOptions } from '../models/ports';
import { createPorts } from '../turns/ports';
import { findPassages } from './find-passages';

export interface CellRequest extends ColumnRequest {
  /** Inputs, earlier messages and checks, as a row of a data set holds them. */
  row: JsonObject;
  /** The id of an action that uses the prompt, or true for the first. Without it the prompt is sent alone. */
  flow?: string | boolean;
  /** For a prompt that is sent alone: the files of tools/ that a plain agent may use, or else an output type. */
  tools?: string[];
  schema?: JsonObject;
}

export function evalSettingsOf({ draft }: BotRuntime, name: string): EvalSettings {
  const file = draft.yaml.prompt_eval.get(name);
  if (!file?.problems.length) return file?.data ?? evalSettingsSchema.parse({});
  throw new ReparteeError('bad_settings', file.problems.map((problem) => formatProblem(problem)).join('\n'));
}

/** As in a test, an action waits for training and indexing, so that a score never depends on timing. */
export async function cellPorts(
  runtime: BotRuntime,
  isInFlow: boolean,
  options: PortOptions,
): Promise<CellPorts> {
  const ports = isInFlow
    ? (await import('../testing/runnable-bot')).runnableBotOf(runtime, options.signal, options.isBudgeted)
        .ports
    : createPorts(runtime, options);
  return { ...ports, models: modelPorts(runtime, options).models };
}

export function searchOf(
  runtime: BotRuntime,
  index: string | undefined,
  { signal, isBudgeted }: PortOptions,
): ((question: string) => Promise<Passage[]>) | undefined {
  return index ? (question) => findPassages(runtime, index, question, signal, isBudgeted) : undefined;
}

/** Answers one row with one version, and checks the answer. It always asks the model. */
export async function answerCell(
  runtime: BotRuntime,
  request: CellRequest,
  { onText, onRetract, ...options }: PortOptions & Pick<Asked, 'onText' | 'onRetract'>,
): Promise<Cell> {
  const { row, tools = [], schema } = request;
  const { name } = parseReference(request.prompt);
  const { checks, index } = evalSettingsOf(runtime, name);
  const flow = request.flow ? findFlow(runtime.draft, name, request.flow) : undefined;
  const agent = { raw: { agent: { tools } }, place: { file: 'bot.yaml', path: [] }, route: undefined };
  const action = flow ?? (tools.length > 0 ? agent : undefined);
  const ports = await cellPorts(runtime, action !== undefined, options);
  const contender = contenderOf(runtime.draft, request, ports.models, flow);
  const { bot, prompt } = contender;
  const asked = { row, onText, onRetract };
  const search = searchOf(runtime, index, options);
  const answer = await answerRow(contender, { action, schema, search }, asked, ports);
  const checksOf = checksFor(checks, Object.keys(row), new Set(variablesRead(bot.files, prompt)));
  return checkAnswer(answer, checksOf(row), asked, bot.settings.language, ports);
}
