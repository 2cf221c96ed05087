import type { NamedFile } from '../bot/bot';
import type { ChatEvent } from '../bot/event';
import { eventOf, NO_EXPECTATION, type TestData, type TestStep } from '../bot/schema/test-file';
import { CallRecorder } from '../dialogue/call-recorder';
import { outcomeOf, type TurnOutcome, understandingOf } from '../dialogue/outcome';
import { type RecordedTurn, type RunnableBot, recordTurnUnlessStopped } from '../dialogue/recorded-turn';
import { joinRecordings, type Recording, readRecording } from '../dialogue/recording';
import { emptyState } from '../dialogue/state';
import { type Failure, ReparteeError } from '../errors';
import type { Understanding } from '../nlu/understanding';
import { type Comparison, compare, describeComparison } from './expect';
import { withEdits } from './state-edits';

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

/** Plays every step, also after one has failed, so that the whole new result can be accepted. */
export async function runTest(
  runnable: RunnableBot,
  source: NamedFile<TestData>,
  options: RunOptions = {},
): Promise<TestRun> {
  const started = performance.now();
  const { name: id, file, data, problems } = source;
  const steps: StepResult[] = [];
  const recordedTurns: RecordedTurn[] = [];
  const recordings: Recording[] = [];
  const finish = (failure: TestFailure | undefined): TestRun => {
    const status = failure ? (failure.turn ? 'failed' : 'error') : 'passed';
    const ms = Math.round(performance.now() - started);
    const result = { id, name: data?.name || id, file, status, failure, steps, ms } satisfies TestResult;
    return { result, takes: recordedTurns, recording: joinRecordings(recordings) };
  };

  const [fault] = problems;
  if (fault) return finish({ code: fault.code, message: fault.message, line: fault.line });
  let recorder: CallRecorder;
  try {
    recorder = options.record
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
