// npm run bench -- serve [postgres] [rounds]
import { execFileSync } from 'node:child_process';
import { loadavg } from 'node:os';
import { serveBare } from './serve/bare';
import { form, intents, oneRule, sciFact, type Workload } from './serve/bots';
import type { Load, Round } from './serve/load';
import { Stage } from './serve/stage';
import { atLeast, atMost } from './support/targets';
import { median, rounded } from './support/timing';

const ROUNDS = 20;
const WARM_UP_ROUNDS = 3;
const MOST_GROWTH_MB = 2;

const data = process.env.REPARTEE_TEST_DATA;

async function warmUp(loads: Load[]): Promise<void> {
  for (let round = 0; round < WARM_UP_ROUNDS; round++) for (const load of loads) await load.round();
}

/** They take turns in short rounds, so that other work on the machine falls on all alike. */
async function measure(loads: Load[], rounds: number): Promise<void> {
  for (let round = 0; round < rounds; round++) for (const load of loads) load.rounds.push(await load.round());
  const rows = loads.map(({ name, rounds, expectedShare }) => [
    name,
    {
      'turns a second': Math.round(median(rounds.map(({ rate }) => rate))),
      'CPU µs a turn': Math.round(median(rounds.map(({ cpu }) => cpu))),
      'p99 ms': Math.round(median(rounds.map(({ p99 }) => p99))),
      'replies as expected': rounded(expectedShare, 3),
    },
  ]);
  console.table(Object.fromEntries(rows));
  for (const { name, workload, expectedShare } of loads)
    if (expectedShare < workload.leastExpected) throw new Error(`${name}: too few replies were as expected.`);
}

function compare(own: Load, peer: Load, target?: number): void {
  const ratioOf = (figure: keyof Round): number =>
    median(own.rounds.map((round, at) => round[figure] / (peer.rounds[at]?.[figure] ?? Number.NaN)));
  const what = `${own.name}, over ${peer.name} (${rounded(1 / ratioOf('cpu'), 2)} by CPU)`;
  if (target) atLeast(target, what, ratioOf('rate'));
  else console.log(`       ${what}: ${rounded(ratioOf('rate'), 2)}`);
}

async function onSqlite(stage: Stage, rounds: number): Promise<void> {
  const others: [name: string, Workload, target?: number][] = [['a form', form()]];
  if (data) others.push(['CLINC150 intents', intents(data), 0.6], ['SciFact answers', sciFact(data), 0.25]);
  stage.publish(oneRule());
  for (const [, workload] of others) stage.publish(workload);
  const server = await stage.serve();
  const bare = stage.load('the bare route', oneRule(), await stage.serveBare());
  const rule = stage.load('one rule', oneRule(), server);
  const loads = others.map(([name, workload]) => stage.load(name, workload, server));

  const heldMegabytes = async () => (await server.heldBytes()) / 2 ** 20;
  await warmUp([bare, rule, ...loads]);
  const warm = await heldMegabytes();
  await measure([bare, rule, ...loads], rounds);
  compare(rule, bare, 0.5);
  for (const [at, load] of loads.entries()) compare(load, rule, others[at]?.[2]);

  // The other bots fill bounded caches of words, which would hide what is kept for each turn or chat.
  const raced = await heldMegabytes();
  console.log(`       growth of the heap with all the bots, MB: ${rounded(raced - warm)}`);
  for (let round = 0; round < 2 * rounds; round++) await rule.round();
  const what = `growth of the heap in ${2 * rounds * rule.workload.turnsARound} one-rule turns, MB`;
  atMost(MOST_GROWTH_MB, what, (await heldMegabytes()) - raced);
}

async function onPostgres(stage: Stage, rounds: number): Promise<void> {
  await stage.usePostgres();
  const workloads = [oneRule(), ...(data ? [intents(data)] : [])].map((workload) => ({
    ...workload,
    turnsARound: 500,
  }));
  for (const workload of workloads) stage.publish(workload);
  const [first, second] = [await stage.serve(), await stage.serve()];
  const pairs = workloads.map((workload): [Load, Load] => [
    stage.load(`${workload.id}, one server`, workload, first),
    stage.load(`${workload.id}, two servers`, workload, first, second),
  ]);
  await warmUp(pairs.flat());
  await measure(pairs.flat(), rounds);
  for (const [one, two] of pairs) compare(two, one);
}

const args = process.argv.slice(2);
if (args[0] === 'bare') serveBare(args[1] ?? '');
else {
  if (!data)
    console.log('Skipped CLINC150 and SciFact: set REPARTEE_TEST_DATA to the folder of public test data.');
  execFileSync(process.execPath, ['scripts/build.js', 'server']);
  const stage = new Stage();
  const run = args.includes('postgres') ? onPostgres : onSqlite;
  await run(stage, Number(args.at(-1)) || ROUNDS).finally(() => stage.close());
  console.log(`Load average: ${loadavg()[0]?.toFixed(1)}.`);
}
