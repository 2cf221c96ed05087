import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { atMost } from './support/targets';
import { median, rounded } from './support/timing';

// npm run bench -- prompt-eval [rounds] [the cli.js of another version, to measure beside this one]
const [rounds = '5', otherCli] = process.argv.slice(2);
const ROWS = 500;
const CELLS = ROWS * 2;
const AT_ONCE = 4;
const TARGET = 1.5;

const event = (data: unknown): string => `data: ${JSON.stringify(data)}\n\n`;
const chunk = (delta: object, finish: string | null = null): string =>
  event({ choices: [{ index: 0, delta, finish_reason: finish }] });
const WORDS = 'We open at nine in the morning, and close at five.'.match(/\s*\S+/g) ?? [];
const REPLY = [
  ...WORDS.map((content) => chunk({ content })),
  chunk({}, 'stop'),
  event({ choices: [], usage: { prompt_tokens: 30, completion_tokens: 12 } }),
  'data: [DONE]\n\n',
];

let requests = 0;
const provider = createServer(async (request, response) => {
  await text(request);
  requests++;
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (const part of REPLY) response.write(part);
  response.end();
}).listen(0, '127.0.0.1');
await once(provider, 'listening');
const url = `http://127.0.0.1:${(provider.address() as AddressInfo).port}/v1`;

const questions = Array.from({ length: ROWS }, (_, row) => `When does shop ${row} open?,nine`);
const FILES = {
  '.repartee/.gitignore': '*\n',
  'bot/bot.yaml': 'format: 1\nname: Desk\nmodels:\n  default: { provider: openai, model: mock }\n',
  'bot/contexts/main.yaml': 'blocks: []\n',
  'bot/prompts/help/1.0.0.md': '<system>Be friendly.</system>\n<user>{{ question }}</user>\n',
  'bot/prompts/help/1.1.0.md': '<system>Give the hours.</system>\n<user>{{ question }}</user>\n',
  'bot/prompts/help/eval.yaml': 'dataset: questions\nchecks:\n  - contains: "{{ expected }}"\n',
  'bot/datasets/questions.csv': `question,expected\n${questions.join('\n')}\n`,
  'cpu.cjs': `process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    if (require('node:worker_threads').isMainThread) console.error('cpu', (user + system) / 1000);
  });`,
  // The least that any tool must do: send each request, and read the words of its reply.
  'bare.mjs': `let next = 0;
    await Promise.all(Array.from({ length: ${AT_ONCE} }, async () => {
      while (next < ${CELLS}) {
        const messages = [{ role: 'user', content: 'When does shop ' + next++ + ' open?' }];
        const body = JSON.stringify({ model: 'mock', stream: true, messages });
        const reply = await (await fetch('${url}/chat/completions', { method: 'POST', body })).text();
        const words = reply.match(/{.*}/g).map((data) => JSON.parse(data).choices[0]?.delta.content ?? '');
        if (!words.join('').includes('nine')) process.exit(1);
      }
    }));`,
};

/** The processor time of a whole process, start-up included. Each gets a new folder, so that no cache helps. */
async function cpuOf(args: (dir: string) => string[]): Promise<number> {
  const dir = mkdtempSync(join(tmpdir(), 'repartee-'));
  for (const [path, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
  requests = 0;
  const { stderr } = await promisify(execFile)(process.execPath, ['-r', join(dir, 'cpu.cjs'), ...args(dir)], {
    env: { ...process.env, OPENAI_API_KEY: 'mock-key', OPENAI_BASE_URL: url },
  });
  rmSync(dir, { recursive: true });
  if (requests !== CELLS) throw new Error(`${requests} requests were made, and not ${CELLS}.`);
  return Number(/^cpu (\S+)$/m.exec(stderr)?.[1]);
}

execFileSync(process.execPath, ['scripts/build.js', 'server']);
const evaluating = (cli: string) => (dir: string) => [
  cli,
  'prompt',
  'eval',
  join(dir, 'bot'),
  'help@1.0.0',
  '1.1.0',
];
const cases = {
  'bare calls with fetch': (dir: string) => [join(dir, 'bare.mjs')],
  'prompt eval': evaluating('dist/server/cli.js'),
  ...(otherCli && { 'the other version': evaluating(otherCli) }),
};

// The cases take turns, so that other load on the machine falls on all alike.
const times = new Map(Object.keys(cases).map((name) => [name, [] as number[]]));
for (let round = 0; round < Number(rounds); round++)
  for (const [name, args] of Object.entries(cases)) times.get(name)?.push(await cpuOf(args));
provider.close();

const msOf = (name: string): number => median(times.get(name) ?? []) / CELLS;
const ratioOf = (name: string): number => msOf(name) / msOf('bare calls with fetch');
console.table(
  Object.keys(cases).map((name) => ({
    run: name,
    'CPU ms a cell': rounded(msOf(name), 2),
    'times the bare calls': rounded(ratioOf(name), 2),
  })),
);
atMost(TARGET, 'prompt eval, times the bare calls', ratioOf('prompt eval'));
if (otherCli)
  atMost(0.5, 'prompt eval, times the other version', msOf('prompt eval') / msOf('the other version'));
