import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readTable } from '../files/table';
import { describeWithData } from '../test-support/public-data';
import { markDifferences } from './differences';
import { exporters, lineOf } from './export';
import { matchRecords } from './match';
import { recordsOf } from './records';
import { invent, score } from './test-support/invented';

const table = (text: string, name = 'table.csv', warn?) => recordsOf(readTable(text, name), name, warn);

function lines(a: string, b?: string) {
  const matching = matchRecords(table(a), b === undefined ? undefined : table(b));
  return matching.pairs.map((pair) => lineOf(matching, pair));
}

const duplicates = (a: string, b?: string) =>
  lines(a, b)
    .filter(({ judgement }) => judgement === 'duplicate')
    .map((line) => `${line.a} ${line.b}`);

describe('two records', () => {
  it.each([
    ['a typo', 'name,city', 'Jonathan Whitaker,Leeds', 'Jonathan Whitakre,Leeds'],
    ['a nickname', 'name,city', 'Margaret Okafor,Leeds', 'Peggy Okafor,Leeds'],
    ['accents and order', 'name,city', 'José Núñez,León', '"NUNEZ, Jose",Leon'],
    ['swapped names', 'first,last,city', 'Ada,Byron,Leeds', 'Byron,Ada,Leeds'],
    ['swapped fields', 'name,city,job', 'Ada Byron,Leeds,baker', 'Ada Byron,baker,Leeds'],
    ['phone formats', 'name,phone', 'A. Byron,+44 20 7946 0321', 'Ada Byron,(020) 7946-0321 ext. 4'],
    ['email formats', 'name,email', ',Ada.B+shop@GMail.com', 'Ada Byron,adab@gmail.com'],
    ['date formats', 'name,born', 'Ada Byron,1985-12-10', 'Ada Byron,10 Dec 1985'],
    ['a new surname', 'name,email,dob', 'Ada Byron,ab@x.org,1985-12-10', 'Ada King,ab@x.org,12/10/1985'],
    ['short forms', 'name,address', "The Joe's Diner Ltd,12 North Street", 'Joes Diner,12 N. St.'],
    [
      'model numbers',
      'title,price',
      'Sony WH-1000XM4 Headphones,$299',
      'Sony WH1000XM4 wireless headphones,289.00',
    ],
    ['having no name', 'address,city', '12 Elm Road,Leeds', '12 Elm Rd.,leeds'],
    ['leftover HTML', 'name,email', '<b>Ben &amp; Bo</b>,Ben <b@x.org>', 'Ben & Bo,b@x.org'],
    ['an unspaced script', 'name,phone', '王小明,138 0013 8000', '王 小明,+86 13800138000'],
  ])('are one despite %s', (_, header, a, b) => {
    expect(duplicates(`${header}\n${a}`, `${header}\n${b}`)).toEqual(['1 1']);
    expect(duplicates(`${header}\n${a}\n${b}`)).toEqual(['1 2']);
  });

  it.each([
    ['a household', 'name,address,phone', 'Mark Lee,4 Elm Rd,555-201-3344', 'Mary Lee,4 Elm Rd,555-201-3344'],
    ['father and son', 'name,address,dob', 'Tom Lee,4 Elm Rd,1950-03-04', 'Tom Lee,4 Elm Rd,1981-11-22'],
    ['namesakes', 'name,email,phone', 'Ann Lee,ann@x.org,555-201-3344', 'Ann Lee,lee@y.org,555-877-1290'],
    ['branches', 'name,address,phone', 'Bean Bar,4 Elm Rd,555-201-3344', 'Bean Bar,90 Quay St,555-877-1290'],
    ['flats', 'address,city', '12 Elm Rd Apt 1,Leeds', '12 Elm Rd Apt 2,Leeds'],
    ['sizes', 'title,brand', 'Pixel 8 128 GB Black,Google', 'Pixel 8 256GB Black,Google'],
    ['editions', 'title,brand', 'Pixel 8,Google', 'Pixel 8 Pro,Google'],
    ['placeholders', 'name,email,phone', 'Ann Lee,N/A,000-000-0000', 'Bo Chan,N/A,000-000-0000'],
  ])('are not one when they are %s', (_, header, a, b) => {
    expect(duplicates(`${header}\n${a}`, `${header}\n${b}`)).toEqual([]);
    expect(duplicates(`${header}\n${a}\n${b}`)).toEqual([]);
  });
});

describe('tables', () => {
  const people = 'id,first_name,surname,town\np1,Ada,Byron,Leeds\np2,Robert,Stone,York\np3,Wei,Chan,Hull';

  it('lines up columns by header, meaning or content, and gives reasons', () => {
    expect(lines(people, 'x,Full name\nYork,Bob Stone\nLeeds,Ada Byron')).toMatchObject([
      { a: 'p1', b: '2', judgement: 'duplicate', confidence: 'medium', reasoning: 'Same: name, town.' },
      { a: 'p2', b: '1', judgement: 'duplicate', reasoning: 'Same: town. A nickname: name.' },
    ]);
  });

  it('expands an email address into a name', () => {
    expect(duplicates(people, 'email\nwchan@x.org\ninfo@x.org\nadabyron7@x.org\nbob.stone@x.org')).toEqual([
      'p1 3',
      'p2 4',
      'p3 1',
    ]);
  });

  it('leaves a tie for review', () => {
    const found = lines('name\nA. Byron', 'name\nAda Byron\nAlan Byron');
    expect(found.map(({ judgement }) => judgement)).toEqual(['review', 'review']);
    expect(found[0].reasoning).toContain('Another record fits');
  });

  it('reads nested JSON, warns of repeated ids and names what cannot be compared', () => {
    const warnings = [];
    const json = '[{"id":7,"who":{"name":"Ada"}},{"id":7}]';
    expect(table(json, 'a.json', (warning) => warnings.push(warning))).toEqual({
      columns: ['who.name'],
      ids: ['7', '7'],
      rows: [['Ada'], ['']],
    });
    expect(warnings).toEqual([expect.stringContaining('"7" more than once')]);
    expect(() => table('id\n1')).toThrow('nothing to compare');
    expect(() => lines('phone\n555-201-3344', 'price\n9.99')).toThrow(
      'one side has phone; the other has price',
    );
    expect(lines('name', people)).toEqual([]);
  });

  it('exports pairs and clusters with no cell that a spreadsheet would run', () => {
    const matching = matchRecords(table('id,name\n=1+1,Ada Byron\nb,@Bo Chan\nc,"Byron, Ada"'));
    expect(exporters.pairs(matching)).toContain("'=1+1,c,duplicate");
    expect(exporters.clusters(matching).trim().split('\r\n')).toEqual([
      'cluster,table,id,name',
      "1,a,'=1+1,Ada Byron",
      '1,a,c,"Byron, Ada"',
      "2,a,b,'@Bo Chan",
    ]);
  });

  it.each(['people', 'places', 'products'] as const)(
    'finds invented %s, and few where there are none',
    (world) => {
      const scored = (overlap: number) => {
        const { a, b, truth } = invent({ world, size: 200, overlap });
        return score(matchRecords(a, b), truth);
      };
      expect(scored(0.5).f1).toBeGreaterThan(0.93);
      expect(scored(0).wrong).toBeLessThan(4);
    },
  );
});

it('marks the words that differ, but not case, order or punctuation', () => {
  const marked = (text, other) =>
    markDifferences(text, other).flatMap((piece) => (piece.differs ? piece.text : []));
  expect(marked('Byron, ADA May', 'Ada Biron')).toEqual(['Byron', 'May']);
  expect(marked('555-2013', '5552013')).toEqual([]);
});

describeWithData('public sets', 'matching', (folder) => {
  it.each([
    ['fodors-zagats', 0.97],
    ['febrl4', 0.995],
  ])('%s reaches an F1 of %d', { timeout: 60_000 }, (set, target) => {
    const read = (file) => readFileSync(join(folder, set, file), 'utf8');
    const truth = new Set(table(read('matches.csv')).rows.map((ids) => ids.join(' ')));
    expect(score(matchRecords(table(read('a.csv')), table(read('b.csv'))), truth).f1).toBeGreaterThanOrEqual(
      target,
    );
  });
});
