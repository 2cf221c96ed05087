import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { BotRuntime } from '@repartee/server/core/workspace/runtime/bot-runtime';
import { Workspace } from '@repartee/server/core/workspace/workspace';
import { knowledgeOf } from '@repartee/server/services/knowledge/knowledge';
import { resumeIndexing } from '@repartee/server/services/knowledge/resume';
import { takeTurn } from '@repartee/server/services/turns/take-turn';
import { emptyState } from '@repartee/shared/dialogue/state';
import { readPublicSet } from '@repartee/shared/retrieval/test-support/sets';
import { mixedDocuments } from './retrieval/scale';
import { atMost } from './support/targets';
import { percentile, rounded } from './support/timing';

const CHUNKS = 100_000;
const MESSAGE_EVERY_MS = 100;

const data = process.env.REPARTEE_TEST_DATA;
if (!data) throw new Error('Set REPARTEE_TEST_DATA to the folder of public test data.');

const dir = mkdtempSync(join(tmpdir(), 'repartee-'));
function write(path: string, text: string): void {
  mkdirSync(dirname(join(dir, path)), { recursive: true });
  writeFileSync(join(dir, path), text);
}
write('.repartee/.gitignore', '*');
write('bot/bot.yaml', 'format: 1\nname: Bench\n');
write('bot/contexts/main.yaml', 'blocks: [{ when: everything_else, do: [{ answer_from: small }] }]');
write('bot/knowledge/small/documents/hours.md', 'The shop opens at nine. It closes at five.');

async function serve(): Promise<BotRuntime> {
  const workspace = new Workspace(dir);
  await resumeIndexing(workspace);
  return workspace.bot('bot');
}

/** Each reply is timed from when its message was due, so that a blocked thread counts in full. */
async function chatWhile(
  runtime: BotRuntime,
  work: Promise<unknown>,
): Promise<Record<string, number | null>> {
  let isDone = false;
  void work.finally(() => {
    isDone = true;
  });
  const times: number[] = [];
  for (let due = performance.now(); !isDone; due += MESSAGE_EVERY_MS) {
    await delay(Math.max(0, due - performance.now()));
    await takeTurn(runtime, emptyState(), { text: 'When does the shop open?' });
    times.push(performance.now() - due);
  }
  const at = (share: number) => rounded(percentile(times, share));
  return {
    messages: times.length,
    'median ms': at(0.5),
    '99th percentile ms': at(0.99),
    'slowest ms': at(1),
  };
}

const runtime = await serve();
await chatWhile(runtime, knowledgeOf(runtime).open('small'));
const idle = await chatWhile(runtime, delay(10_000));

const corpus = 'bot/knowledge/large/documents/records.jsonl';
write(corpus, '');
for (const record of mixedDocuments(readPublicSet(data, 'scifact').documents, CHUNKS)) {
  appendFileSync(join(dir, corpus), `${JSON.stringify(record)}\n`);
}
globalThis.gc?.();
const started = performance.now();
const building = (await knowledgeOf(runtime).indexer('large')).finished();
const busy = await chatWhile(runtime, building);
const indexed = { chunks: (await building).size, seconds: (performance.now() - started) / 1000 };
const peak = process.resourceUsage().maxRSS / 1024;
await runtime.workspace.close();

const restarted = performance.now();
const again = await serve();
await knowledgeOf(again).open('large');
const reopenMs = performance.now() - restarted;
await again.workspace.close();
rmSync(dir, { recursive: true });

console.table({ 'chat, idle': idle, 'chat, while indexing': busy });
console.table({
  chunks: indexed.chunks,
  'read and index, s': rounded(indexed.seconds),
  'peak memory of the whole server, MB': Math.round(peak),
  'reopen after a restart, ms': Math.round(reopenMs),
});
atMost(1500, 'peak memory, MB', peak);
atMost(1000, 'the slowest reply while indexing, ms', busy['slowest ms']);
