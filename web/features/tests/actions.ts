import { type Expectations, recordingPath } from '@repartee/shared/bot/schema/test-file';
import type { RecordedTurn } from '@repartee/shared/dialogue/recorded-turn';
import type { RunOptions, TestResult, TestRun } from '@repartee/shared/testing/run-test';
import { acceptResult, testFromTurns } from '@repartee/shared/testing/write-test';
import { api } from '../../kit/api/client';
import { edit, editFile, getBot } from '../../kit/bot/store';
import { testAddress } from '../../kit/nav/addresses/tests';
import { focusSimulator } from '../../kit/nav/panels';
import { goTo } from '../../kit/nav/places';
import { toast } from '../../kit/ui/toast';
import { getConversation } from '../simulator/chat-store';
import { testRunResult } from './request';

/** Saves each chat as a test, all in one edit that can be undone. */
export function saveAsTests(
  chats: readonly { name: string; takes: readonly RecordedTurn[]; expect?: Expectations }[],
): void {
  const ids: string[] = [];
  const isSaved = edit(chats.length === 1 ? 'Add a test' : 'Add tests', () => {
    const made = chats.map(({ name, takes: recordedTurns, expect }) => {
      const { id, changes } = testFromTurns(getBot(), name, recordedTurns, ids, expect);
      ids.push(id);
      return [...changes];
    });
    return new Map(made.flat());
  });
  const [id] = ids;
  if (!isSaved || id === undefined) return;
  const message = ids.length === 1 ? `Saved as tests/${id}.yaml` : `Added ${ids.length} tests`;
  toast(message, { action: { label: 'Open', run: () => goTo(testAddress(id)) } });
}

export function openInSimulator(recordedTurns: readonly RecordedTurn[]): void {
  getConversation().show(recordedTurns);
  focusSimulator();
}

export function playTest(json: RunOptions & { id: string }, signal?: AbortSignal): Promise<TestRun> {
  return testRunResult((param) =>
    api.tests.bots[':bot'].tests.play.$post({ param, json }, { init: { signal } }),
  );
}

/** `turn` counts from 1. */
export async function openTurn(id: string, turn: number): Promise<void> {
  openInSimulator((await playTest({ id })).takes.slice(0, turn));
}

export function accept(result: TestResult): void {
  editFile('Accept the new result', result.file, (text) => acceptResult(text, result));
}

export function deleteTest(id: string, file: string): void {
  const isDeleted = edit(
    'Delete a test',
    (files) =>
      new Map([file, recordingPath(id)].filter((path) => files.has(path)).map((path) => [path, null])),
  );
  if (isDeleted) toast(`Deleted ${file}. Undo brings it back.`, { tone: 'neutral' });
}
