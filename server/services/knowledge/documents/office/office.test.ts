import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { extract } from '../extract';
import { readSpreadsheet } from '../spreadsheet-table';
import { makeDocx, makeXlsx, makeZip, relations } from '../test-support/make-office';
import { textOf } from '../test-support/text-of';

describe('a Word document', () => {
  const paragraph = (text: string, style = '') =>
    `<w:p>${style && `<w:pPr><w:pStyle w:val="${style}"/></w:pPr>`}<w:r><w:t>${text}</w:t></w:r></w:p>`;
  const row = (...cells: string[]) =>
    `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`;

  it('keeps headings and column names, and leaves out deleted text', async () => {
    const body = `${paragraph('Prices', 'Heading2')}<w:p><w:del><w:r><w:delText>Old</w:delText></w:r></w:del></w:p>
      <w:tbl>${row('Model', 'Colour', 'Price')}${row('Fell', 'Red &amp; blue', '120')}</w:tbl>`;
    expect(await textOf('a.docx', makeDocx(body))).toBe(
      '## Prices\n\nModel: Fell; Colour: Red & blue; Price: 120',
    );
  });

  it('keeps its footer once, without the page number', async () => {
    const footer = paragraph('1 High Street') + paragraph('Page 1 of 2');
    expect(await textOf('a.docx', makeDocx(paragraph('Hello.'), footer))).toBe('Hello.\n\n1 High Street');
  });

  it('says so when it is locked, old or damaged', async () => {
    const compound = Buffer.from('d0cf11e0a1b11ae1', 'hex');
    const locked = Buffer.concat([compound, Buffer.from('EncryptedPackage', 'utf16le')]);
    await expect(textOf('a.docx', locked)).rejects.toMatchObject({ code: 'password_protected' });
    await expect(textOf('a.docx', compound)).rejects.toThrow('before 2007');
    await expect(textOf('a.docx', makeDocx('').subarray(0, 90))).rejects.toThrow('damaged');
    await expect(textOf('a.xlsx', makeZip({ 'a.xml': '<a/>' }))).rejects.toThrow('not an Excel workbook');
  });

  it.each(['a.doc', 'a.pdf', 'a.xlsx', 'download'])('is read under the wrong name %s', async (name) => {
    expect(await textOf(name, makeDocx(paragraph('Hello.')))).toBe('Hello.');
  });

  it('is read when its parts are in UTF-16', async () => {
    const parts = Object.entries(unzipSync(makeDocx(paragraph('Café 猫'))));
    const wide = parts.map(([path, part]) => [path, Buffer.from(`\uFEFF${Buffer.from(part)}`, 'utf16le')]);
    expect(await textOf('a.docx', makeZip(Object.fromEntries(wide)))).toBe('Café 猫');
  });

  it('is refused unread when it claims to unpack past the limit', async () => {
    const bytes = Buffer.from(makeDocx(paragraph('a')));
    bytes.writeUInt32LE(2 ** 31, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expect(textOf('a.docx', bytes)).rejects.toThrow('400 MB');
  });
});

describe('a presentation', () => {
  const shape = (text: string, role = 'body') =>
    `<p:sp><p:ph type="${role}"/><a:p><a:r><a:t>${text}</a:t></a:r></a:p></p:sp>`;

  it('is read in the order it is shown, a slide to a page, with its notes and diagrams', async () => {
    const bytes = makeZip({
      '_rels/.rels': relations(['officeDocument', 'ppt/presentation.xml']),
      'ppt/presentation.xml': '<p:presentation><p:sldId r:id="r1"/><p:sldId r:id="r0"/></p:presentation>',
      'ppt/_rels/presentation.xml.rels': relations(['slide', 'slides/1.xml'], ['slide', 'slides/2.xml']),
      'ppt/slides/1.xml': `<p:graphicFrame><dgm:relIds r:dm="r0"/></p:graphicFrame>${shape('2', 'sldNum')}`,
      'ppt/slides/_rels/1.xml.rels': relations(['diagramData', '../diagram.xml']),
      'ppt/diagram.xml': '<dgm:pt><dgm:t><a:p><a:r><a:t>Last</a:t></a:r></a:p></dgm:t></dgm:pt>',
      'ppt/slides/2.xml': shape('Body') + shape('First', 'title'),
      'ppt/slides/_rels/2.xml.rels': relations(['notesSlide', '../notes.xml']),
      'ppt/notes.xml': shape('Say hello'),
    });
    const { documents } = await extract({ name: 'a.pptx', bytes });
    expect(documents).toMatchObject([{ text: '## First\n\nBody\n\nSay hello\n\nLast', pages: [0, 27] }]);
  });
});

describe('a workbook', () => {
  const offers = [
    ['Spring offers'],
    [],
    ['Model', 'From', 'Off', 'Price'],
    [
      'Fell',
      { value: 45366, format: 'date' },
      { value: 0.15, format: 'percent' },
      { value: 99.5, format: 'money' },
    ],
    [],
    ['Moor', '', '', 0.1 + 0.2],
  ];

  it('shows cells as the sheet does, under a title and across an empty row', async () => {
    expect(await textOf('a.xlsx', makeXlsx({ Offers: offers }))).toBe(
      '## Offers\n\nSpring offers\n\nModel: Fell; From: 2024-03-15; Off: 15%; Price: €99.50\nModel: Moor; Price: 0.3',
    );
  });

  it('finds the header under notes about the export', async () => {
    const rows = [
      ['Exported by', 'Ana'],
      ['Town', 'Boots', 'Shoes'],
      ['Oslo', 5, 6],
    ];
    expect(await textOf('a.xlsx', makeXlsx({ A: rows }))).toBe(
      '## A\n\nExported by: Ana\n\nTown: Oslo; Boots: 5; Shoes: 6',
    );
  });

  it('joins a header of two rows', async () => {
    const rows = [
      ['Town', 'Sales', ''],
      ['', 'Boots', 'Shoes'],
      ['Oslo', 5, 5],
    ];
    expect(await textOf('a.xlsx', makeXlsx({ A: rows }, ['A1:A2', 'B1:C1']))).toContain(
      'Town: Oslo; Sales Boots: 5; Sales Shoes: 5',
    );
  });

  it('gives its first sheet as a table of stored values', async () => {
    const table = await readSpreadsheet(
      makeXlsx({ Offers: [...offers, ['=x', 'a;b', -1, 2]], More: [['a']] }),
      'a.xlsx',
    );
    expect(table.rows).toEqual([
      { Model: 'Fell', From: '2024-03-15', Off: '0.15', Price: '99.5' },
      { Model: 'Moor', From: '', Off: '', Price: '0.3' },
      { Model: '=x', From: 'a;b', Off: '-1', Price: '2' },
    ]);
    expect(table.warnings.join()).toContain('Only the first sheet, "Offers", was read.');
  });
});
