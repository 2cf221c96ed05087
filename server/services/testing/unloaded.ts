import { classifyFile } from '@repartee/shared/bot/file-kinds';
import type { TestResult } from '@repartee/shared/testing/run-test';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

/** Test files that never reached the bot: unreadable ones, and the second of two with one name. They must not pass unseen. */
export function unloadedTests(runtime: BotRuntime): TestResult[] {
  return runtime.problems.flatMap(({ severity, file, code, message, line }): TestResult[] => {
    const { kind, name = '' } = classifyFile(file) ?? {};
    if (severity !== 'error' || kind !== 'test' || runtime.draft.yaml.test.get(name)?.file === file)
      return [];
    return [
      { id: file, name: file, file, status: 'error', failure: { code, message, line }, steps: [], ms: 0 },
    ];
  });
}
