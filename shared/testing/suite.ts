import type { RunnableBot } from '../dialogue/recorded-turn';
import type { Recording } from '../dialogue/recording';
import { type CoverageItem, coverageOf, marksOf } from './coverage';
import { type RunOptions, runTest, type TestResult } from './run-test';

export interface SuiteReport {
  tests: TestResult[];
  coverage: CoverageItem[];
}

interface SuiteOptions extends RunOptions {
  /** The ids of the tests to run; all of them by default. */
  only?: readonly string[];
  onResult?(result: TestResult, recording: Recording): unknown;
}

export async function runSuite(runnable: RunnableBot, options: SuiteOptions = {}): Promise<SuiteReport> {
  const tests: TestResult[] = [];
  const marks = new Set<string>();
  for (const source of runnable.bot.yaml.test.values()) {
    if (options.only && !options.only.includes(source.name)) continue;
    const { result, takes: recordedTurns, recording } = await runTest(runnable, source, options);
    tests.push(result);
    for (const mark of recordedTurns.flatMap(marksOf)) marks.add(mark);
    await options.onResult?.(result, recording);
  }
  return { tests, coverage: coverageOf(runnable.bot, marks) };
}
