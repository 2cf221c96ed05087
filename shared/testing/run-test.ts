import type { NamedFile } from '../bot/bot';
import type { ChatEvent } from '../bot/event';
import { eventOf, NO_EXPECTATION, type TestData, type TestStep } from '../bot/schema/test-file';
import { CallRecorder, changesSomething } from '../dialogue/call-recorder';
import { outcomeOf, type TurnOutcome, understandingOf } from '../dialogue/outcome';
import { type RecordedTurn, type RunnableBot, recordTurnUnlessStopped } from '../dialogue/recorded-turn';
import { joinRecordings, type Recording, readRecording } from '../dialogue/recording';
import { emptyState } from '../dialogue/state';
import { type Failure, ReparteeError } from '../errors';
import { type CallOptions, type ModelPort, noModelError } from '../models/port';
import type { Understanding } from '../nlu/understanding';
import { type Comparison, compare, describeComparison } from './expect';
import { oldRecording, withReplies } from './record-again';
import { withEdits } from './state-edits';
import { withoutRepeating } from './without-repeating';

export interface StepResult {
  event: ChatEvent;
  line: number;
  outcome: TurnOutcome;
  comparisons: Comparison[];
  /** What went wrong apart from the expectations: the turn failed, or a call had no recording. */
  trouble?: Failure;
}

interface TestFailure {
  /** An error code, or the code of a problem in the test. */
  code: string;
  message: string;
  line: number;
  /** The first turn that went wrong, counted from 1. A test that could not be run has none. */
  turn?: number;
}

export interface TestResult {
  /** The file's name, without its folder and ending. */
  id: string;
  name: string;
  file: string;
  status: 'passed' | 'failed' | 'error';
  failure?: TestFailure;
  steps: StepResult[];
  /** The bot has a model that the test has no recording of, so it ran as the bot does with none. */
  withoutModel?: boolean;
  ms: number;
}

export interface TestRun {
  result: TestResult;
  takes: RecordedTurn[];
  /** Every call of the run, those of judges included. */
  recording: Recording;
}

export interface RunOptions {
  /** Makes every call for real, in place of replaying it. */
  record?: boolean;
  /** While recording, a call with effects is not sent again if the old recording has its reply. */
  keepEffects?: boolean;
}

export function hasFailed({ trouble, comparisons }: StepResult): boolean {
  return trouble !== undefined || comparisons.some(({ verdict }) => verdict !== 'pass');
}

/** A run that went wrong for want of a key or a service must not replace a good recording. */
export function isWorthKeeping({ result, recording }: Omit<TestRun, 'takes'>): boolean {
  return (
    result.status === 'passed' || (recording.calls.length > 0 && !result.steps.some(({ trouble }) => trouble))
  );
}

/** The bot's scripted models alone. `onCall` hears of a call to any other. */
function onlyScripted(models: ModelPort, onCall: () => void): ModelPort {
  const describe: ModelPort['describe'] = (name) =>
    models.describe(name)?.scripted ? models.describe(name) : undefined;
  const guarded =
    <Request extends { model?: string }, Result>(
      call: (request: Request, options?: CallOptions) => Promise<Result>,
    ) =>
    async (request: Request, options?: CallOptions): Promise<Result> => {
      if (describe(request.model)) return call(request, options);
      onCall();
      throw noModelError(request.model);
    };
  const { chat, complete, embed, rerank } = models;
  return {
    describe,
    chat: guarded(chat),
    complete: guarded(complete),
    embed: guarded(embed),
    rerank: guarded(rerank),
  };
}

/** A test that was made with no model goes on testing what the bot does without one, until it is recorded. */
export async function runTest(
  runnable: RunnableBot,
  source: NamedFile<TestData>,
  { record = false, keepEffects }: RunOptions = {},
): Promise<TestRun> {
  const { bot, ports } = runnable;
  const oldCalls = () => oldRecording(bot, source.name)?.calls ?? [];
  if (record && keepEffects)
    return play(
      { ...runnable, ports: withoutRepeating(ports, oldCalls().filter(changesSomething)) },
      source,
      true,
    );
  const run = await play(runnable, source, record);
  const lacksRecording = run.result.steps.some(({ trouble }) => trouble?.code === 'missing_recording');
  if (
    !lacksRecording ||
    !ports.models ||
    oldCalls().some(({ port }) => port === 'chat' || port === 'complete')
  )
    return run;
  let needsModel = false;
  const models = onlyScripted(ports.models, () => {
    needsModel = true;
  });
  const plain = await play({ ...runnable, ports: { ...ports, models } }, source, false);
  const wantsModel = source.data?.steps.some(({ expect }) => expect?.by_model);
  if (needsModel || wantsModel || plain.result.steps.some(({ trouble }) => trouble)) return run;
  return { ...plain, result: { ...plain.result, withoutModel: true } };
}

/** Plays every step, also after one has failed, so that the whole new result can be accepted. */
async function play(runnable: RunnableBot, source: NamedFile<TestData>, record: boolean): Promise<TestRun> {
  const started = performance.now();
  const { name: id, file, data, problems } = source;
  const steps: StepResult[] = [];
  const recordedTurns: RecordedTurn[] = [];
  const recordings: Recording[] = [];
  const finish = (failure: TestFailure | undefined): TestRun => {
    const status = failure ? (failure.turn ? 'failed' : 'error') : 'passed';
    const ms = Math.round(performance.now() - started);
    const result = { id, name: data?.name || id, file, status, failure, steps, ms } satisfies TestResult;
    return {
      result,
      takes: recordedTurns,
      recording: withReplies(joinRecordings(recordings), recordedTurns),
    };
  };

  const [fault] = problems;
  if (fault) return finish({ code: fault.code, message: fault.message, line: fault.line });
  let recorder: CallRecorder;
  try {
    recorder = record
      ? new CallRecorder('all')
      : new CallRecorder('none', readRecording(runnable.bot.files, id));
  } catch (error) {
    if (!(error instanceof ReparteeError)) throw error;
    return finish({ code: error.code, message: error.message, line: 1 });
  }

  for (const [index, step] of data?.steps.entries() ?? []) {
    const last = recordedTurns.at(-1);
    const recorded = await recordTurnUnlessStopped(runnable, recorder, {
      event: eventOf(step),
      before: withEdits(last?.after ?? emptyState(), step.state),
      now: step.now ?? last?.now ?? data?.now ?? '',
      seed: (data?.seed ?? 0) + index,
    });
    const outcome = outcomeOf(recorded.turn, await understandingFor(runnable, step, recorded));
    const comparisons = await compare(step.expect ?? {}, recorded, outcome, recorder.wrap(runnable.ports));
    const judging = recorder.drain();
    const crash = step.expect?.error ? undefined : recorded.turn.error;
    const trouble =
      recorded.misses[0] ??
      judging.misses[0] ??
      (crash && { code: crash.code, message: `The turn failed: ${crash.message}` });
    recordedTurns.push(recorded);
    recordings.push(recorded.recording, judging.recording);
    steps.push({
      event: recorded.event,
      line: source.lineOf(['steps', index]),
      outcome,
      comparisons,
      trouble,
    });
  }
  return finish(failureOf(steps, source.lineOf(['steps'])));
}

/** A turn that a keyword answers is never classified, and its test may still ask what it meant. */
async function understandingFor(
  { bot, ports }: RunnableBot,
  { text, expect = {} }: TestStep,
  { turn, after, now }: RecordedTurn,
): Promise<Understanding | undefined> {
  const known = understandingOf(turn);
  if (known || !text || (expect.intent === undefined && !expect.entities)) return known;
  const clock = new Date(Date.parse(now) + after.waited * 1000);
  return ports.understand(text, { locale: after.locale ?? bot.settings.language, now: clock });
}

function failureOf(steps: readonly StepResult[], line: number): TestFailure | undefined {
  const index = steps.findIndex(hasFailed);
  const step = steps[index];
  if (!step) {
    const checked = steps.some(({ comparisons }) => comparisons.length > 0);
    return checked ? undefined : { code: 'no_expectation', message: NO_EXPECTATION, line };
  }
  const unmet = step.comparisons.filter(({ verdict }) => verdict !== 'pass');
  const cause = step.trouble ?? {
    code: 'unexpected_result',
    message: unmet.map(describeComparison).join('\n'),
  };
  return { ...cause, line: step.line, turn: index + 1 };
}
