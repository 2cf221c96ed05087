// npm run bench -- matching [invented|public|scale]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTable, type Table } from '@repartee/shared/files/table';
import { matchRecords } from '@repartee/shared/matching/match';
import { type Records, recordsOf } from '@repartee/shared/matching/records';
import { invent, score } from '@repartee/shared/matching/test-support/invented';
import { matchByTrigrams } from './matching/trigrams';
import { atLeast, atMost } from './support/targets';
import { rounded } from './support/timing';

/** In seconds of processor time, which other work on the machine disturbs least. */
function measure(a: Records, b: Records | undefined, truth: Set<string>) {
  const before = process.cpuUsage();
  const matching = matchRecords(a, b);
  const { user, system } = process.cpuUsage(before);
  const { f1, ...counts } = score(matching, truth);
  const seconds = (user + system) / 1e6;
  return { f1: truth.size > 0 ? rounded(f1, 4) : null, ...counts, seconds: rounded(seconds) };
}

function beside(a: Records, b: Records | undefined, truth: Set<string>) {
  const peer = b && score(matchByTrigrams(a, b), truth);
  const peerF1 = peer && truth.size > 0 ? rounded(peer.f1, 4) : null;
  return { ...measure(a, b, truth), 'trigrams f1': peerF1, 'trigrams wrong': peer?.wrong ?? null };
}

function invented(): void {
  const shapes = {
    'all match': { overlap: 1 },
    'all match, noisy': { overlap: 1, lookAlikes: 0, noise: 0.12 },
    'a fifth match': { overlap: 0.2 },
    'none match': { overlap: 0 },
    'one table': { overlap: 0.3, isOneTable: true },
  };
  const rows = (['people', 'places', 'products'] as const).flatMap((world) =>
    Object.entries(shapes).map(([shape, options]) => {
      // Not the seed that the settings were chosen on.
      const { a, b, truth } = invent({ world, size: 1000, seed: 2, ...options });
      return { world, shape, ...beside(a, b, truth) };
    }),
  );
  console.table(rows);
}

function published(): void {
  const root = process.env.REPARTEE_TEST_DATA;
  if (!root) {
    console.warn('Skipped the public sets: set REPARTEE_TEST_DATA to the folder of public test data.');
    return;
  }
  const sets = [['fodors-zagats'], ['febrl4'], ['febrl4', 'soc_sec_id']] as const;
  const rows = sets.flatMap(([set, without = '']) => {
    const read = (file: string): Table =>
      readTable(readFileSync(join(root, 'matching', set, file), 'utf8'), file);
    const side = (file: string): Records => {
      const table = read(file);
      for (const row of table.rows) delete row[without];
      return recordsOf(table, file);
    };
    const [a, b] = [side('a.csv'), side('b.csv')];
    const both = { columns: a.columns, ids: [...a.ids, ...b.ids], rows: [...a.rows, ...b.rows] };
    const truth = new Set(read('matches.csv').rows.map((row) => `${row.a_id} ${row.b_id}`));
    return [
      { set, without, tables: 2, ...beside(a, b, truth) },
      { set, without, tables: 1, ...beside(both, undefined, truth) },
    ];
  });
  console.table(rows);
  const f1Of = (name: string) => rows.find(({ set }) => set === name)?.f1;
  atLeast(0.97, 'Fodors-Zagats, F1', f1Of('fodors-zagats'));
  atLeast(0.995, 'FEBRL 4, F1', f1Of('febrl4'));
}

function scale(): void {
  const rows = [5000, 50_000].map((size) => {
    const { a, b, truth } = invent({ world: 'people', size, overlap: 0.5, seed: 2 });
    return { size, ...measure(a, b, truth) };
  });
  console.table(rows);
  atMost(20, 'ten times the rows, times as long', Number(rows[1]?.seconds) / Number(rows[0]?.seconds));
}

const asked = process.argv.slice(2);
for (const [name, run] of Object.entries({ invented, public: published, scale })) {
  if (asked.length === 0 || asked.includes(name)) run();
}
