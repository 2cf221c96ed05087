import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ReparteeError } from '@repartee/shared/errors';
import { describeWithData } from '@repartee/shared/test-support/public-data';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { extract } from './extract';
import { documentLimits } from './limits';
import { countHeaderRows } from './table-rows';
import { textOf } from './test-support/text-of';

describe('a web page', () => {
  it('loses its furniture and keeps folded answers', async () => {
    const html = `<body class="has-sidebar"><header><a href="/">Shop</a></header><nav>Home</nav>
      <div class="cookie-banner">We use cookies</div><script>track()</script>
      <div class="with-sidebar"><h1>Questions</h1><p hidden>Draft</p>
        <button aria-expanded="false" aria-controls="a">Do you ship?</button><div id="a" hidden>Yes, to all of Europe.</div>
        <h2 id="social-media">Posts</h2><ol><li>Be kind<li>Be <b>brief</b></ol></div>
      <div id="sidebar">Offers</div><footer>© Shop</footer>`;
    expect(await textOf('a.html', html)).toBe(
      '# Questions\n\n##### Do you ship?\n\nYes, to all of Europe.\n\n## Posts\n\n1. Be kind\n2. Be brief',
    );
  });

  it("keeps a footer's contact details, on a site's front page alone", async () => {
    const bytes =
      Buffer.from(`<main><p>Hello.</p></main><footer><p>© 2026 Shop Ltd. Phone <a href="tel:1">01632 960111</a></p>
      <address>14 Mill Lane, Ashford</address><a href="/terms">Terms</a><script>track(12345678)</script></footer>`);
    const textAt = async (url) => (await extract({ name: 'a.html', bytes, url })).documents[0].text;
    expect(await textAt('https://shop.example/')).toMatch(
      /^Hello\.\n\n## Contact\n\n.*Phone 01632 960111\n14 Mill Lane, Ashford$/,
    );
    expect(await textAt('https://shop.example/team')).toBe('Hello.');
  });

  it('tells a table with column names from one of labels and values', async () => {
    const sizes = '<table><tr><th>Model<th>Size<tr><td rowspan=2>Fell<td>40<tr><td>41</table>';
    expect(await textOf('a.html', sizes)).toBe('Model: Fell; Size: 40\nModel: Fell; Size: 41');
    const facts = '<table><tr><th>Colour<td>Red<tr><th>Weight<td>2 kg</table>';
    expect(await textOf('a.html', facts)).toBe('Colour: Red\nWeight: 2 kg');
  });

  it('is read in the encoding it declares, unless its bytes are UTF-8', async () => {
    const page = '<meta charset="windows-1251"><p>';
    expect(await textOf('a.html', Buffer.from(`${page}\xc4\xe0`, 'latin1'))).toBe('Да');
    expect(await textOf('a.html', `${page}Да`)).toBe('Да');
  });
});

describe('Markdown and text', () => {
  it('lose their markup and hard wraps', async () => {
    const markdown =
      '---\ntitle: Care\ntags: [boots]\n---\nWax\n===\nRub it in\n**gently** &amp; [buy more](https://a.example).\n\n| Tin | Price |\n|-|-|\n| Small | 4 |\n';
    const { documents } = await extract({ name: 'a.md', bytes: Buffer.from(markdown) });
    expect(documents).toEqual([
      {
        id: 'a.md',
        title: 'Care',
        tags: ['boots'],
        text: '# Wax\n\nRub it in gently & buy more (https://a.example).\n\nTin: Small; Price: 4',
      },
    ]);
    expect(await textOf('a.txt', 'We open at\r\nnine.\r\n\r\n1 High Street\r\nOslo')).toBe(
      'We open at nine.\n\n1 High Street\nOslo',
    );
  });

  it.each(['a.md', 'a.txt'])('keep what only looks like markup in %s', async (name) => {
    expect(await textOf(name, 'Say {# {{y}} <b> $&')).toBe('Say {# {{y}} <b> $&');
  });
});

describe('records and tables', () => {
  it('make a document of each line of JSONL, and warn of empty ones', async () => {
    const lines =
      '{"_id":"a","title":"A","text":"One","year":2020}\n{"id":7,"text":"Two"}\n{"_id":"c","text":""}';
    const { documents, warnings } = await extract({ name: 'a.jsonl', bytes: Buffer.from(lines) });
    expect(documents).toMatchObject([
      { id: 'a', title: 'A', text: 'One', fields: { year: '2020' } },
      { id: '7', text: 'Two' },
    ]);
    expect(warnings).toEqual(['Skipped 1 empty record, first on line 3.']);
  });

  it('keep the keys of any other JSON, and the column names of CSV', async () => {
    const json = { name: 'Shop', staff: [{ name: 'Ana', days: ['Mon', 'Tue'], desk: { floor: 2 } }] };
    expect(await textOf('a.json', JSON.stringify(json))).toBe(
      'name: Shop\n\n## staff\n\nname: Ana; days: Mon, Tue; desk floor: 2',
    );
    expect(await textOf('a.csv', 'Model;Price\r\nFell;"1,20"\r\n')).toBe('Model: Fell; Price: 1,20');
  });

  it('read legacy encodings, say when they guessed, and keep the mark out of the header', async () => {
    const chinese = await extract({ name: 'a.csv', bytes: Buffer.from('c4e3bac3', 'hex') });
    expect(chinese).toMatchObject({
      documents: [{ text: '你好' }],
      encoding: { guessed: true },
      warnings: [expect.any(String)],
    });
    expect(await textOf('a.csv', Buffer.from('636166e92080', 'hex'))).toBe('café €');
    expect(await textOf('a.csv', Buffer.from('c4e3bac3', 'hex'), 'windows-1252')).toBe('ÄãºÃ');
    expect(await textOf('a.csv', '\ufeffModel,Price\nFell,9')).toBe('Model: Fell; Price: 9');
  });
});

describe('a file that cannot be read', () => {
  it.each([
    ['a.txt', '', 'empty'],
    ['a.html', '<nav>Home</nav>', 'no text'],
    ['a.html', '<div id="app"></div><script src="a.js"></script>', 'until its scripts run'],
    ['a.doc', 'x', 'Save it as DOCX'],
    ['a.png', 'x', 'OCR'],
    ['a.bin', '\x01\x02\x03'.repeat(33), 'not supported'],
    ['a.json', '{\n"a": 1,\n}', 'line 3'],
    ['a.jsonl', '{"text":"a"}\n{"text"', 'line 2'],
    ['a.html', '<div>'.repeat(5000) + '</div>'.repeat(5000), 'levels deep'],
    ['a.json', `${'['.repeat(5000)}${']'.repeat(5000)}`, 'levels deep'],
  ])('names why %s cannot be read', async (name, content, cause) => {
    await expect(textOf(name, content)).rejects.toThrow(cause);
  });

  it('is refused past the size limit', async () => {
    await expect(
      extract({ name: 'a.txt', bytes: new Uint8Array(documentLimits.fileBytes + 1) }),
    ).rejects.toThrow('200 MB');
  });

  it('never fails in any other way', async () => {
    const pieces = fc.constantFrom(
      ...'<table> <tr> <td> </td> <li> <h1> # | - \n " , ; { } [ ] : a 1 ``` --- *'.split(' '),
      ' ',
    );
    const names = fc.constantFrom('a.html', 'a.md', 'a.csv', 'a.json', 'a.jsonl', 'a.txt', 'a.xlsx');
    const property = fc.asyncProperty(names, fc.array(pieces, { maxLength: 30 }), async (name, parts) => {
      const result = await textOf(name, parts.join('')).catch((error) => error);
      expect(result instanceof ReparteeError || result.length > 0).toBe(true);
    });
    await fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

describeWithData('the sample documents', 'documents', (folder) => {
  const read = async (name: string) =>
    (await textOf(name, readFileSync(join(folder, name)))).normalize('NFKC').replace(/\s+/g, ' ');
  const listed = [
    ...readFileSync(join(folder, 'SOURCE.md'), 'utf8').matchAll(/^\| (\S+) \| \d+ \| `(.+?)` \| (.*?) \|/gm),
  ];

  it('are all listed', () => expect(listed).toHaveLength(15));

  for (const [, name, phrase, notes] of listed.filter(([, name]) => !name.startsWith('password'))) {
    it(`${name} yields its phrase`, async () => {
      const text = await read(name);
      expect(text).toContain(phrase);
      const furniture = /should go: "(.+)"/.exec(notes)?.[1];
      if (furniture) expect(text).not.toContain(furniture);
    });
  }

  it('name the cause for the scanned and the locked PDF', async () => {
    await expect(read('scanned-no-text.pdf')).rejects.toThrow(/scanned.*OCR/);
    await expect(read('password-protected.pdf')).rejects.toThrow('password');
  });
});

it("finds a table's header by the kinds of its columns", () => {
  const headerRows = (...rows) => countHeaderRows(rows.map((row) => row.split(',')));
  expect(headerRows('Dish,Vegan', 'Soup,yes', 'Steak,no')).toBe(1);
  expect(headerRows('Gala,3 May 2027,Oslo', 'Fair,9 June 2027,Bern')).toBe(0);
});
