import { readAction } from '../../bot/actions/table';
import { runners } from '../../dialogue/actions/table';
import { CallRecorder } from '../../dialogue/call-recorder';
import { Frame, type Runners } from '../../dialogue/frame';
import { turnLimits } from '../../dialogue/limits';
import { wordsOf } from '../../dialogue/outcome';
import type { Ports } from '../../dialogue/ports';
import { TurnRun } from '../../dialogue/run';
import { emptyState } from '../../dialogue/state';
import type { TraceStep } from '../../dialogue/trace';
import { answerStatusOf } from '../../dialogue/trace-facts';
import { untilWaiting } from '../../dialogue/waiting';
import { ReparteeError } from '../../errors';
import { cellText } from '../../files/table';
import { isRecord, type JsonObject } from '../../json';
import type { ToolUse } from '../../models/agent/use-tools';
import type { ModelCall } from '../../models/calls';
import { isJsonObject } from '../../models/json-schema';
import { metered } from '../../models/meter';
import { noModels } from '../../models/port';
import { editFrontMatter } from '../../prompts/front-matter';
import { promptInputs } from '../../prompts/render';
import { turnRandom } from '../../random/seeded';
import type { Answer, Asked } from './alone';
import { type Contender, referenceTo, withFile } from './column';
import type { Flow } from './flows';
import { historyIn, isAboutTheRow, valueIn, variablesFrom } from './row';
import type { CalledTool } from './run';

const RESULT = 'prompt_result';

type Options = Record<string, unknown>;

/** The one action runs with changed options. Those under it are what follows its answer, and do nothing. */
function onlyFirst(change: (options: Options) => Options): Runners {
  let hasRun = false;
  const entries = Object.entries(runners).map(([kind, runner]) => [
    kind,
    (options: Options, frame: Frame) => {
      if (hasRun) return undefined;
      hasRun = true;
      return (runner as (options: unknown, frame: Frame) => unknown)(change(options), frame);
    },
  ]);
  return Object.fromEntries(entries);
}

function runOf(
  { column, bot, prompt }: Contender,
  raw: unknown,
  asked: Asked,
  ports: Ports,
): [TurnRun, JsonObject] {
  const entries = Object.entries(asked.row).filter(([, value]) => cellText(value) !== '');
  const filled = Object.fromEntries(entries.filter(([name]) => !isAboutTheRow(name)));
  const inputs = variablesFrom(promptInputs(bot.files, prompt), Object.fromEntries(entries), asked.cells);
  const { parameters, model } = column;
  const change = (options: Options): Options => ({
    ...options,
    ...parameters,
    model: model ?? undefined,
    prompt: referenceTo(column),
    // A value that the row gives stands for the one that the flow would have worked out.
    with: Object.fromEntries(
      Object.entries(isRecord(options.with) ? options.with : {}).filter(([name]) => !(name in inputs)),
    ),
    into: RESULT,
    say: true,
    on_error: undefined,
  });
  // This action has no parameters of its own, and takes them from the front matter.
  const isFromIndex = parameters && readAction(raw)?.kind === 'answer_from';
  const withParameters = isFromIndex
    ? withFile(bot, prompt.file, editFrontMatter(prompt.text, parameters))
    : bot;
  const vars = { ...filled, ...inputs, ...(isJsonObject(inputs.vars) && inputs.vars) };
  const state = { ...emptyState(), vars, history: historyIn(asked.row) };
  const text = cellText(valueIn(filled, 'question') ?? valueIn(filled, 'text')) || undefined;
  const locale = cellText(valueIn(filled, 'locale')) || undefined;
  const run = new TurnRun(withParameters, state, { text, locale }, ports, onlyFirst(change));
  return [run, { ...inputs, ...(isJsonObject(inputs.vars) && { vars: { ...run.state.vars } }) }];
}

/** Answers a row through a real action, with its tools, index and history. Calls with effects are not sent. */
export async function answerInFlow(
  contender: Contender,
  { raw, place, route }: Pick<Flow, 'raw' | 'place' | 'route'>,
  asked: Asked,
  given: Ports,
): Promise<Answer> {
  const { onText, onRetract } = asked;
  const { models, totals } = metered(given.models ?? noModels, turnLimits.modelCalls);
  const [run, locals] = runOf(contender, raw, asked, {
    ...new CallRecorder('reading').wrap(given),
    models,
    random: turnRandom(1),
    emit(output) {
      if (output.type === 'delta') onText?.(output.text);
      if (output.type === 'retract') onRetract?.();
    },
    wholeReplies: !onText,
  });
  const context = run.bot.contexts.get(route ?? '') ?? run.startContext;
  const frame = Frame.of(run, { context, chain: [context.route], handedOver: false }, 0);
  let error: string | undefined;
  try {
    await untilWaiting(() => frame.with({ place, locals }).runAction(raw));
  } catch (thrown) {
    if (!(thrown instanceof ReparteeError)) throw thrown;
    error = thrown.message;
  }

  const { calls, uses, stageError } = workIn(run.trace);
  const replies = [...run.sent, ...run.queue];
  const citations = replies.flatMap((reply) => (reply.type === 'text' && reply.citations) || []);
  const status = run.trace.map(answerStatusOf).find(Boolean);
  const stored = run.state.vars[RESULT];
  const result = status && isJsonObject(stored) ? stored.text : stored;
  const read = uses.flatMap(({ output }) => {
    if (!output) return [];
    return 'value' in output ? cellText(output.value) : output.passages.map(({ passage = '' }) => passage);
  });
  return {
    messages: (calls[0]?.request.messages ?? []).flatMap(({ role, content }) =>
      role === 'tool' || content === '' ? [] : { role, content },
    ),
    error: error ?? stageError,
    output: error === undefined ? (result === undefined ? wordsOf(replies) : cellText(result)) : undefined,
    results: [],
    ms: uses.reduce((total, { ms }) => total + ms, totals.ms),
    cost: totals.cost,
    scripted: totals.scripted,
    ...(uses.length > 0 && { tools: uses.map(calledTool) }),
    ...(citations.length > 0 && { citations }),
    status,
    // The empty passage makes an answer that looked nothing up unsupported, where it would be unchecked.
    passages: [
      '',
      ...read,
      ...citations.flatMap(({ sources }) => sources.map(({ passage = '' }) => passage)),
    ],
  };
}

function workIn(trace: readonly TraceStep[]): { calls: ModelCall[]; uses: ToolUse[]; stageError?: string } {
  const detail = trace
    .map((step) => step.detail)
    .find((one) => one?.type === 'model' || one?.type === 'knowledge');
  if (detail?.type !== 'model' && detail?.type !== 'knowledge') return { calls: [], uses: [] };
  const steps = (detail.type === 'model' && detail.data.steps) || [];
  const calls = [...steps, ...detail.data.attempts].flatMap((each) => each.calls);
  // When its model fails, `answer_from` quotes a passage. That answer must not be put down to the prompt.
  const stageError =
    detail.type === 'knowledge'
      ? detail.data.stages.find(({ stage }) => stage === 'answer')?.problem
      : undefined;
  return { calls, uses: steps.flatMap((step) => step.uses), stageError };
}

function calledTool({ call, outcome, code }: ToolUse): CalledTool {
  return {
    name: call.name,
    arguments: call.arguments,
    outcome: code === 'missing_recording' ? 'not_sent' : outcome,
  };
}
