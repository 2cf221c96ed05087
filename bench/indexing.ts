// npm run bench -- indexing [chunks] [chunks in one index]
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setImmediate as breathe, setTimeout as delay } from 'node:timers/promises';
import type { BotRuntime } from '@repartee/server/core/workspace/runtime/bot-runtime';
import { Workspace } from '@repartee/server/core/workspace/workspace';
import { knowledgeOf } from '@repartee/server/services/knowledge/knowledge';
import { resumeIndexing } from '@repartee/server/services/knowledge/resume';
import { takeTurn } from '@repartee/server/services/turns/take-turn';
import { emptyState } from '@repartee/shared/dialogue/state';
import { ask } from '@repartee/shared/retrieval/ask';
import { readPublicSet } from '@repartee/shared/retrieval/test-support/sets';
import { mixedDocuments } from './retrieval/mixed-documents';
import { atMost } from './support/targets';
import { median, percentile, rounded } from './support/timing';

/** The targets are for this size. */
const USUAL_CHUNKS = 100_000;
const RECORDS_IN_A_FILE = 100_000;
const MESSAGE_EVERY_MS = 100;
const QUESTIONS = 100;
const MEGABYTE = 2 ** 20;

const [chunks = USUAL_CHUNKS, inOneIndex = 200_000] = process.argv.slice(2).map(Number);
if (![chunks, inOneIndex].every((count) => Number.isInteger(count) && count > 0))
  throw new Error('Give the numbers of chunks in digits, such as 1000000.');
const data = process.env.REPARTEE_TEST_DATA;
if (!data) throw new Error('Set REPARTEE_TEST_DATA to the folder of public test data.');
const { documents, queries } = readPublicSet(data, 'scifact');
const names = Array.from({ length: Math.ceil(chunks / inOneIndex) }, (_, at) => `large${at}`);

const dir = mkdtempSync(join(tmpdir(), 'repartee-'));
process.on('exit', () => rmSync(dir, { recursive: true, force: true }));
function write(path: string, text: string): void {
  mkdirSync(dirname(join(dir, path)), { recursive: true });
  writeFileSync(join(dir, path), text);
}
write('.repartee/.gitignore', '*');
write('bot/bot.yaml', 'format: 1\nname: Bench\n');
write('bot/contexts/main.yaml', 'blocks: [{ when: everything_else, do: [{ answer_from: small }] }]');
write('bot/knowledge/small/documents/hours.md', 'The shop opens at nine. It closes at five.');

function writeRecords(name: string, first: number, end: number): void {
  for (let from = first; from < end; from += RECORDS_IN_A_FILE) {
    const path = `bot/knowledge/${name}/documents/records-${from}.jsonl`;
    write(path, '');
    for (const record of mixedDocuments(documents, Math.min(RECORDS_IN_A_FILE, end - from), from))
      appendFileSync(join(dir, path), `${JSON.stringify(record)}\n`);
  }
}

const chat = (runtime: BotRuntime) => takeTurn(runtime, emptyState(), { text: 'When does the shop open?' });

async function serving(work: (runtime: BotRuntime) => Promise<void>): Promise<void> {
  const workspace = new Workspace(dir);
  await resumeIndexing(workspace);
  const runtime = await workspace.bot('bot');
  await chat(runtime);
  await work(runtime);
  await workspace.close();
}

const phases = new Map<string, { ms: number; replies: number[]; pause: number }>();

/** Each reply is timed from when its message was due, so that a blocked thread counts in full. */
async function chatWhile(name: string, runtime: BotRuntime, work: () => Promise<unknown>): Promise<void> {
  const phase = phases.get(name) ?? { ms: 0, replies: [], pause: 0 };
  phases.set(name, phase);
  globalThis.gc?.();
  const pauses = monitorEventLoopDelay({ resolution: 1 });
  pauses.enable();
  // The monitor misses a pause that comes before its first tick.
  await delay(5);
  const started = performance.now();
  let isDone = false;
  const working = work().finally(() => {
    isDone = true;
    phase.ms += performance.now() - started;
  });
  for (let due = started; !isDone; due += MESSAGE_EVERY_MS) {
    await delay(Math.max(0, due - performance.now()));
    await chat(runtime);
    phase.replies.push(performance.now() - due);
  }
  await working;
  pauses.disable();
  phase.pause = Math.max(phase.pause, pauses.max / 1e6);
}

let indexed = 0;
await serving(async (runtime) => {
  await chatWhile('idle', runtime, () => delay(3000));
  for (const [at, name] of names.entries()) {
    writeRecords(name, at * inOneIndex, Math.min(chunks, (at + 1) * inOneIndex));
    await chatWhile('reading and indexing', runtime, async () => {
      indexed += (await (await knowledgeOf(runtime).indexer(name)).finished()).size;
    });
  }
});
const peak = process.resourceUsage().maxRSS / 1024;

const answers: number[] = [];
let held = 0;
await serving(async (runtime) => {
  const openAll = () => Promise.all(names.map((name) => knowledgeOf(runtime).open(name)));
  await chatWhile('reopening after a restart', runtime, openAll);
  const [first, ...others] = await openAll();
  await chatWhile('answering from it', runtime, async () => {
    for (const { text } of queries.slice(0, QUESTIONS)) {
      const started = performance.now();
      if (first) await ask([first, ...others], text, { skipsSupport: true });
      answers.push(performance.now() - started);
      await breathe();
    }
  });
  globalThis.gc?.();
  held = process.memoryUsage.rss() / MEGABYTE;
});

console.table(
  [...phases].map(([name, { ms, replies, pause }]) => ({
    while: name,
    seconds: rounded(ms / 1000),
    'median reply, ms': rounded(median(replies)),
    'slowest reply, ms': rounded(percentile(replies, 1)),
    'longest pause, ms': rounded(pause),
  })),
);
console.table({
  chunks: indexed,
  indexes: names.length,
  'peak memory while indexing, MB': Math.round(peak),
  'memory while answering, MB': Math.round(held),
  'an answer from all chunks: median, ms': rounded(median(answers)),
  'an answer from all chunks: 95th percentile, ms': rounded(percentile(answers, 0.95)),
});
if (chunks <= USUAL_CHUNKS) {
  atMost(1500, 'peak memory, MB', peak);
  // A tenth of what version 0.1.0 took on the same machine.
  atMost(98, 'the longest pause, ms', Math.max(...[...phases.values()].map(({ pause }) => pause)));
}
