import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { extract } from './extract';
import { makeDocx, makeXlsx, makeZip, relations } from './test-support/make-office';
import { column, makePdf } from './test-support/make-pdf';
import { textOf } from './test-support/text-of';

const fixture = (name) => readFileSync(new URL(`./test-support/fixtures/${name}`, import.meta.url));
const saved = (name) => textOf(name, fixture(name));
const warningsOf = async (name, bytes) => (await extract({ name, bytes: Buffer.from(bytes) })).warnings;
const html = (source) => textOf('a.html', source);
const markdown = (source) => textOf('a.md', source);

const run = (text, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
const word = (body, parts = {}) => textOf('a.docx', makeDocx(body, '', parts));

const slideRun = (text, attributes = '', inner = '') =>
  `<a:r><a:rPr ${attributes}>${inner}</a:rPr><a:t>${text}</a:t></a:r>`;
const shape = (...paragraphs) => `<p:sp>${paragraphs.map((each) => `<a:p>${each}</a:p>`).join('')}</p:sp>`;
const deck = (...slides) =>
  makeZip({
    '_rels/.rels': relations(['officeDocument', 'deck.xml']),
    'deck.xml': `<p:presentation>${slides.map((_, at) => `<p:sldId r:id="r${at}"/>`).join('')}</p:presentation>`,
    '_rels/deck.xml.rels': relations(...slides.map((_, at) => ['slide', `${at}.xml`])),
    '_rels/0.xml.rels': relations(['hyperlink', 'https://a.example/book']),
    ...Object.fromEntries(slides.map((slide, at) => [`${at}.xml`, slide])),
  });
const slide = (...paragraphs) => textOf('a.pptx', deck(shape(...paragraphs)));

/** Style 1 is struck out, 2 is in Wingdings and 3 shows nothing. */
const cell = async (inner, attributes = 't="inlineStr"', after = '') => {
  const bytes = makeZip({
    '_rels/.rels': relations(['officeDocument', 'book.xml']),
    'book.xml': '<workbook><sheet name="A" r:id="r0"/></workbook>',
    '_rels/book.xml.rels': relations(['worksheet', 'a.xml'], ['styles', 'styles.xml']),
    '_rels/a.xml.rels': relations(['hyperlink', 'https://a.example/book']),
    'styles.xml': `<styleSheet><numFmt numFmtId="164" formatCode=";;;"/><fonts><font/><font><strike/></font><font><name val="Wingdings"/></font></fonts>
      <cellXfs><xf/><xf fontId="1"/><xf fontId="2"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    'a.xml': `<worksheet><row><c t="inlineStr"><is><t>Fee:</t></is></c><c ${attributes}>${inner}</c></row>${after}</worksheet>`,
  });
  return (await textOf('a.xlsx', bytes)).replace('## A\n\nFee:', '').trim();
};
const rich = (...runs) =>
  `<is>${runs.map(([text, font = '']) => `<r><rPr>${font}</rPr><t>${text}</t></r>`).join('')}</is>`;

const pdf = (lines, options = {}) => textOf('a.pdf', makePdf([column(lines)], options));

describe('raised text', () => {
  it.each(['superscript.docx', 'superscript.pdf'])('stays apart from a price in %s', async (name) => {
    expect(await saved(name)).toBe('The locker fee is $25^1 a month.');
  });

  it('stays apart in the other formats', async () => {
    expect(await markdown('It is $25<sup>1</sup> a month.')).toBe('It is $25^1 a month.');
    expect(await slide(slideRun('$25') + slideRun('1', 'baseline="30000"'))).toBe('$25^1');
    expect(await cell(rich(['$25'], ['1', '<vertAlign val="superscript"/>']))).toBe('$25^1');
    expect(await html('<style>.c2{vertical-align:super}</style>$25<span class=c2>1</span>')).toBe('$25^1');
  });

  it.each([
    ['10<sup>-6</sup> g', '10^-6 g'],
    ['$25<sup>1</sup><sup>,2</sup>', '$25^(1,2)'],
    ['<sup>1</sup>25 members', '^1 25 members'],
    ['1<sup>1</sup>/<sub>2</sub> cups', '1 1/2 cups'],
    ['the 1<sup>st</sup> of 40 m<sup>2</sup> of H<sub>2</sub>O<sup>®</sup>', 'the 1st of 40 m² of H2O®'],
  ])('in %s reads as %s', async (source, text) => expect(await html(source)).toBe(text));
});

describe('struck-out text', () => {
  it('is left out of web pages and Markdown', async () => {
    expect(
      await html('<del>$90</del> $70, <s>$40</s>$30, <i style="text-decoration:line-through">$9</i>$7'),
    ).toBe('$70, $30, $7');
    expect(await markdown('~~Dogs are allowed.\0~~\0\n\n- ~~Cats~~\n- <del>Rats</del> Fish')).toBe('- Fish');
  });

  it('leaves the other cells of a row under their own names', async () => {
    const table = '<table><tr><th>Item<th>Was<th>Now<tr><td>Tent<td class=old-price>90<td>70</table>';
    expect(await html(table)).toBe('Item: Tent; Now: 70');
  });

  it('is left out of Office files, also when a style strikes it', async () => {
    expect(await saved('struck-out.docx')).toBe('The tent costs $70.');
    const styles = '<w:style w:type="character" w:styleId="Old"><w:rPr><w:dstrike/></w:rPr></w:style>';
    const body = `<w:p>${run('$90', '<w:rStyle w:val="Old"/>')}${run('$70', '<w:strike w:val="0"/>')}</w:p>`;
    expect(await word(body, { styles })).toBe('$70');
    expect(await slide(slideRun('$90', 'strike="sngStrike"') + slideRun('$70'))).toBe('$70');
    expect(await cell(rich(['$90', '<strike/>'], ['$70']))).toBe('$70');
    expect(await cell('<v>90</v>', 's="1"')).toBe('');
    const struckFirst = '<is><r><t>$90</t></r><r><rPr/><t>$70</t></r></is>';
    expect(await cell(struckFirst, 't="inlineStr" s="1"')).toBe('$70');
  });

  it.each([
    ['a line', { drawing: '145 675 m 163.5 675 l S' }, 'The tent costs $70.'],
    ['a flat rectangle', { drawing: 'q 1 0 0 1 100 600 cm 45 75 18.5 0.6 re f Q' }, 'The tent costs $70.'],
    [
      'a reviewer',
      {
        annotations:
          '<< /Subtype /StrikeOut /Rect [145 670 163 681] /QuadPoints [145 681 163 681 145 670 163 670] >>',
      },
      'The tent costs $70.',
    ],
    ['an underline', { drawing: '145 670.5 m 163.5 670.5 l S' }, 'The tent costs $90 $70.'],
    ['a rule across the page', { drawing: '20 675 m 590 675 l S' }, 'The tent costs $90 $70.'],
  ])('in a PDF is judged rightly for %s', async (_, options, text) => {
    expect(await pdf(['The tent costs $90 $70.'], options)).toBe(text);
  });
});

describe('hidden text', () => {
  const hiddenShape = `<p:sp><p:nvSpPr><p:cNvPr hidden="1"/></p:nvSpPr><a:p>${slideRun('Cost')}</a:p></p:sp>`;
  it.each([
    [
      'hidden.xlsx',
      fixture('hidden.xlsx'),
      '## Sheet\n\nItem: Tent; Price: 90',
      '1 column and 1 row of "Sheet"',
    ],
    ['hidden.docx', fixture('hidden.docx'), 'Returns are free.', 'some of the text'],
    [
      'a.pptx',
      deck(shape(slideRun('Price')) + hiddenShape, `<p:sld show="0">${shape(slideRun('Margin'))}</p:sld>`),
      'Price',
      'part of slide 1, slide 2',
    ],
    ['a.html', '<style>.staff{display:none}</style><p>Price<p class=staff>Our cost', 'Price', 'Our cost'],
  ])('is left out of %s, with a warning', async (name, bytes, text, what) => {
    expect(await textOf(name, bytes)).toBe(text);
    expect(await warningsOf(name, bytes)).toEqual([expect.stringContaining(what)]);
  });

  it('is left out of a line of Markdown, and of a cell whose format shows nothing', async () => {
    expect(await markdown('Price <span hidden>and cost</span>')).toBe('Price');
    expect(await cell('<v>41</v>', 's="3"')).toBe('');
  });

  it('is kept when a script or another rule of the page may show it', async () => {
    expect(await html('<style>.more{display:none}</style><p class=more>Yes<script></script>')).toBe('Yes');
    expect(await html('<style>.more{display:none}.open .more{display:block}</style><p class=more>Yes')).toBe(
      'Yes',
    );
  });
});

describe('a hyphen at the end of a line', () => {
  it('stays in addresses, numbers and compounds', async () => {
    const text = await saved('hyphens.pdf');
    for (const kept of ['non-refundable', '/ticket-terms', 'box-office@example.com', 'twenty-five'])
      expect(text).toContain(kept);
    expect(await markdown('Write to box-\noffice@example.com for pre-\nand post-sale help.')).toBe(
      'Write to box-office@example.com for pre- and post-sale help.',
    );
  });

  it('always stays in a long PDF that splits no words', async () => {
    const page = column(
      Array.from({ length: 30 }, (_, at) => `and so the text of these terms goes on to line ${at}`),
    );
    const last = column(['and you may then ask the desk for a twin-', 'bedded room with a view of the sea.']);
    expect(await textOf('a.pdf', makePdf([page, page, last]))).toContain('twin-bedded');
  });
});

describe('numbering', () => {
  it('is as Word shows it', async () => {
    expect(await saved('numbering.docx')).toBe(
      '# 4 Cancelling\n\n4.1 A member may cancel by letter.\n4.2 The fee is waived after:\n(a) an illness;\n(b) a move abroad.\n\n# 5 Lockers\n\n5.1 Clause 4.2(b) does not apply to lockers.',
    );
  });

  it('comes from a style, goes on past other text, and restarts where a list says so', async () => {
    const numbering = `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="Article %1."/></w:lvl></w:abstractNum>
      <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
      <w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="9"/></w:lvlOverride></w:num>`;
    const list = (id) => `<w:numPr><w:numId w:val="${id}"/></w:numPr>`;
    const styles = `<w:style w:type="paragraph" w:styleId="Clause"><w:pPr>${list(1)}</w:pPr></w:style>`;
    const clause = (text, own = '') =>
      `<w:p><w:pPr><w:pStyle w:val="Clause"/>${own}</w:pPr>${run(text)}</w:p>`;
    const body =
      clause('A') + clause('Note', list(0)) + clause('B') + clause('C', list(2)) + clause('D', list(2));
    expect(await word(body, { styles, numbering })).toBe(
      'Article I. A\n\nNote\n\nArticle II. B\nArticle IX. C\nArticle X. D',
    );
  });

  it('is as a browser or a slide shows it', async () => {
    expect(await html('<ol type=a start=2><li>A<li value=5>B<li>C</ol>')).toBe('b. A\ne. B\nf. C');
    const item = (text) =>
      `<a:pPr><a:buAutoNum type="romanLcParenBoth" startAt="3"/></a:pPr>${slideRun(text)}`;
    expect(await slide(item('A'), item('B'))).toBe('(iii) A\n(iv) B');
  });
});

describe('marks that carry meaning', () => {
  it('stay in Markdown', async () => {
    expect(await markdown('- [x] Sauna\n- [ ] Pool\n\n20*30*40 cm in 3~5 or 7~9 *days*')).toBe(
      '- [x] Sauna\n- [ ] Pool\n\n20*30*40 cm in 3~5 or 7~9 days',
    );
  });

  it('stay as pictures and icons in a table', async () => {
    const row = '<td><img src=x.png alt=No><td><svg><title>Yes</title></svg><td><i class="fa fa-check"></i>';
    expect(
      await html(`<table><tr><th>Feature<th>A<th>B<th>C<tr><td>Sauna${row}</table><img alt="Our logo">`),
    ).toBe('Feature: Sauna; A: No; B: Yes; C: ✓');
    expect(await cell('<is><t>ü</t></is>', 't="inlineStr" s="2"')).toBe('✓');
  });

  it('stay as boxes, unless the box only folds an answer away', async () => {
    expect(
      await html('<p><input type=checkbox> Pool</p><input type=checkbox><label>Open?</label><div>Yes</div>'),
    ).toBe('[ ] Pool\n\nOpen?\n\nYes');
    const box = (value, y) =>
      `<< /Subtype /Widget /FT /Btn /T (at ${y}) /V /${value} /AP << /N << /Yes null /Off null >> >> /Rect [58 ${y} 68 ${y + 10}] >>`;
    expect(await pdf(['Sauna', 'Pool'], { annotations: box('Yes', 670) + box('Off', 656) })).toBe(
      '[x] Sauna\n\n[ ] Pool',
    );
  });

  it('stay as equations', async () => {
    expect(await saved('marks.docx')).toBe('We refund 1/2 of the fee.');
    const half = '<mfrac><mn>1</mn><mn>2</mn></mfrac>';
    expect(
      await html(
        `<math><mn>1</mn>${half}<mo>+</mo><msup><mi>x</mi><mrow><mi>n</mi><mo>-</mo><mn>1</mn></mrow></msup></math>`,
      ),
    ).toBe('1 1/2+x^(n-1)');
    expect(
      await slide('<a14:m><m:oMath><m:rad><m:e><m:r><m:t>a+b</m:t></m:r></m:e></m:rad></m:oMath></a14:m>'),
    ).toBe('√(a+b)');
  });
});

describe("a link's address", () => {
  it('is kept in every format', async () => {
    const kept = 'Book here (https://a.example/book)';
    expect(await saved('links.docx')).toBe('Book a repair on this page (https://example.com/repairs)');
    expect(await html('Book <a href="https://a.example/book">here</a>')).toBe(kept);
    expect(await markdown('[Write](mailto:a@a.example?subject=Hi)')).toBe('Write (a@a.example)');
    const link = '<a:hlinkClick r:id="r0"/>';
    expect(await slide(slideRun('Book ', '', link) + slideRun('here', '', link))).toBe(kept);
    expect(await cell('<is><t>Book here</t></is>', 't="inlineStr"', '<hyperlink ref="B1" r:id="r0"/>')).toBe(
      kept,
    );
    const annotations =
      '<< /Subtype /Link /Rect [100 669 123 683] /A << /S /URI /URI (https://a.example/book) >> >>';
    expect(await pdf(['Book here today.'], { annotations })).toBe(`${kept} today.`);
  });

  it('is not said twice or put in a heading, and is made whole for a downloaded page', async () => {
    const page =
      '<h2><a href="/faq">Help</a></h2><p>See <a href="https://www.a.example/">a.example</a> or <a href="../terms">the terms</a>, as they apply to you.';
    const { documents } = await extract({
      name: 'a.html',
      bytes: Buffer.from(page),
      url: 'https://b.example/x/y/',
    });
    expect(documents[0].text).toBe(
      '## Help\n\nSee a.example or the terms (https://b.example/x/terms), as they apply to you.',
    );
  });
});

describe('a sheet', () => {
  it('shows dates as it does, and keeps tables side by side apart', async () => {
    const text = await saved('dates.xlsx');
    expect(text).toContain('When: 25 December\nEvent: New range; When: Mar-27\nEvent: Yoga; When: Monday');
    expect(text).toContain('Item: Stove; Price: 30\n\nCountry: France; Days: 3');
  });

  it('keeps a table whole across an empty column between its figures', async () => {
    const rows = [
      ['Town', 'Boots', '', 'Shoes', 'Socks'],
      ['Oslo', 5, '', 6, 7],
    ];
    expect(await textOf('a.xlsx', makeXlsx({ A: rows }))).toContain(
      'Town: Oslo; Boots: 5; Shoes: 6; Socks: 7',
    );
  });
});

it.each(['<font size=2>', '<p><b><span>', '<div>'])(
  'reads an old page that never closes %s',
  async (tags) => {
    const lines = Array.from({ length: 600 }, (_, at) => `Line ${at}`);
    expect((await html(lines.map((line) => `${tags}${line}<br>`).join(''))).split(/\n+/)).toEqual(lines);
  },
);
