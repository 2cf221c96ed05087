import { describe, expect, it } from 'vitest';
import { extract } from '../extract';
import { column, makePdf, type PlacedText } from '../test-support/make-pdf';
import { textOf } from '../test-support/text-of';

const read = (...pages: PlacedText[][]) => textOf('a.pdf', makePdf(pages));
const row = (y: number, cells: string[], bold = false) =>
  cells.map((text, at) => ({ text, x: 72 + 150 * at, y, bold })).filter(({ text }) => text);

const left = [
  'Boots that were worn only indoors may be',
  'sent back within thirty days of the day that',
  'they arrived, in the box that they came in,',
  'with the receipt or the number of the order.',
];
const right = [
  'Parcels leave the shop on every working day',
  'and reach most towns two days after that,',
  'though the islands take up to a week more',
  'when the ferries are held up by the weather.',
];

describe('a PDF', () => {
  it('keeps headings, and where each page starts', async () => {
    const bytes = makePdf([
      [{ text: 'Returns', x: 72, y: 90, size: 20 }, ...column(left)],
      [],
      [{ text: 'Delivery', x: 72, y: 90, bold: true }, ...column(right)],
    ]);
    const { documents, warnings } = await extract({ name: 'a.pdf', bytes });
    const [{ text, pages, title }] = documents;
    expect(text).toBe(`# Returns\n\n${left.join(' ')}\n\n## Delivery\n\n${right.join(' ')}`);
    expect(title).toBe('Returns');
    expect(text.slice(pages[2])).toMatch(/^## Delivery/);
    expect(warnings).toEqual([expect.stringContaining('No text on page 2')]);
  });

  it('has no title when its first heading is one of several alike', async () => {
    const page = (text: string) => [{ text, x: 72, y: 90, size: 20 }, ...column(left)];
    const { documents } = await extract({
      name: 'a.pdf',
      bytes: makePdf([page('Returns'), page('Delivery')]),
    });
    expect(documents[0].title).toBeUndefined();
  });

  it.each([
    ['one after the other', (a, b) => [...a, ...b]],
    ['right one first', (a, b) => [...b, ...a]],
    ['line by line across the page', (a, b) => a.flatMap((line, at) => [line, b[at]])],
  ])('reads columns in order when they are drawn %s', async (_, order) => {
    const text = await read(order(column(left), column(right, 320)));
    expect(text).toBe(`${left.join(' ')}\n\n${right.join(' ')}`);
  });

  it('mends a split word and keeps a real hyphen', async () => {
    const text = await read(
      column([
        'All our hand-made boots come with a guar-',
        'antee, as does the lace of each of the hand-',
        'made shoes that we sell, from the small XR-',
        '200 upwards.',
      ]),
    );
    expect(text).toContain('a guarantee, as');
    expect(text).toContain('the hand-made shoes');
    expect(text).toContain('XR-200');
  });

  it('joins a sentence across pages, without the header and page numbers between', async () => {
    const page = (lines: string[], number: number) => [
      { text: 'Shop handbook', x: 72, y: 40, size: 9 },
      ...column(lines),
      { text: `Page ${number} of 3`, x: 280, y: 760, size: 9 },
    ];
    const text = await read(page(left.slice(0, 2), 1), page(left.slice(2), 2), page(right, 3));
    expect(text).toBe(`Shop handbook\n\n${left.join(' ')}\n\n${right.join(' ')}`);
  });

  it('keeps first lines that differ only in a number', async () => {
    const pages = [1, 2, 3].map((n) => [{ text: `Room ${n} has a view.`, x: 72, y: 60 }, ...column(left)]);
    expect((await read(...pages)).match(/Room \d/g)).toEqual(['Room 1', 'Room 2', 'Room 3']);
  });

  it('names the columns in each row of a table, also on its next page', async () => {
    const text = await read(
      [
        ...row(100, ['Model', 'Colour', 'Price'], true),
        ...row(120, ['Fell', 'Brown', '120']),
        ...row(140, ['Moor', '', '95']),
      ],
      [...row(100, ['Tarn', 'Green', '80']), ...row(120, ['Crag', 'Black', '150'])],
    );
    expect(text.split('\n')).toEqual([
      'Model: Fell; Colour: Brown; Price: 120',
      'Model: Moor; Price: 95',
      'Model: Tarn; Colour: Green; Price: 80',
      'Model: Crag; Colour: Black; Price: 150',
    ]);
  });

  it('keeps a wrapped cell in its row', async () => {
    const text = await read([
      ...row(100, ['Service', 'Covers', 'Price'], true),
      ...column(['Full', 'repair'], 72, 122),
      ...column(['Soles, heels and', 'new laces'], 222, 122),
      ...column(['60'], 372, 122),
      ...row(158, ['Polish', 'Wax', '8']),
    ]);
    expect(text).toContain('Service: Full repair; Covers: Soles, heels and new laces; Price: 60\n');
  });

  it('reads a table that is drawn a column at a time', async () => {
    const columns = [
      ['Model', 'Fell', 'Moor'],
      ['Colour', 'Brown', 'Red'],
      ['Price', '120', '95'],
    ];
    expect(await read(columns.flatMap((cells, at) => column(cells, 72 + 150 * at)))).toBe(
      'Model: Fell; Colour: Brown; Price: 120\nModel: Moor; Colour: Red; Price: 95',
    );
  });

  it('keeps columns between a wide opening and a closing heading in order', async () => {
    const opening =
      'This letter is about our returns and our deliveries, and it runs across both of the columns below.';
    const text = await read([
      ...column([opening], 72, 96),
      ...column(left),
      ...column(right, 320),
      { text: 'Signed', x: 72, y: 230 },
      { text: 'Letter', x: 72, y: 70, size: 20 },
    ]);
    expect(text.split('\n\n')).toEqual(['# Letter', opening, left.join(' '), right.join(' '), 'Signed']);
  });

  it('puts what was typed into a form beside its label', async () => {
    const typed = column(['Ana Silva', 'Lisbon'], 140).map((each) => ({ ...each, filledIn: true }));
    expect(await read([...column(['Name:', 'Town:']), ...typed])).toBe('Name: Ana Silva\nTown: Lisbon');
  });

  it('drops a watermark', async () => {
    const draft = { text: 'DRAFT', x: 100, y: 200, size: 60, slanted: true };
    expect(await read([draft, ...column(left)], [draft, ...column(right)])).toBe(
      `${left.join(' ')}\n\n${right.join(' ')}`,
    );
  });

  it('names the cause when there is no text, or it is not a PDF', async () => {
    await expect(read([])).rejects.toMatchObject({
      code: 'no_text_layer',
      message: expect.stringContaining('scanned'),
    });
    await expect(textOf('a.pdf', 'Not found')).rejects.toMatchObject({ code: 'damaged_document' });
  });
});
