import { strToU8, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';

export function makeZip(files: Record<string, string | Uint8Array>): Uint8Array {
  const entries = Object.entries(files).map(([path, data]) => [
    path,
    typeof data === 'string' ? strToU8(data) : data,
  ]);
  return zipSync(Object.fromEntries(entries));
}

/** Each is `[type, target]`; their ids are r0, r1 and so on. */
export function relations(...targets: [string, string][]): string {
  const list = targets.map(
    ([type, target], at) => `<Relationship Id="r${at}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list.join('')}</Relationships>`;
}

export function makeDocx(body: string, footer = '', { styles = '', numbering = '' } = {}): Uint8Array {
  return makeZip({
    'word/_rels/document.xml.rels': relations(
      ['footer', 'footer1.xml'],
      ['styles', 'styles.xml'],
      ['numbering', 'numbering.xml'],
    ),
    'word/styles.xml': `<w:styles ${WORD}>${styles}</w:styles>`,
    'word/numbering.xml': `<w:numbering ${WORD}>${numbering}</w:numbering>`,
    'word/footer1.xml': `<w:ftr>${footer}</w:ftr>`,
    '_rels/.rels': relations(['officeDocument', 'word/document.xml']),
    'word/document.xml': `<w:document ${WORD}><w:body>${body}</w:body></w:document>`,
  });
}

type Cell = string | number | { value: number; format: 'date' | 'percent' | 'money' };

export function makeXlsx(sheets: Record<string, Cell[][]>, merged: string[] = []): Uint8Array {
  const names = Object.keys(sheets);
  const cell = (value: Cell, place: string) => {
    if (typeof value === 'string') return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
    if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
    return `<c r="${place}" s="${['date', 'percent', 'money'].indexOf(value.format) + 1}"><v>${value.value}</v></c>`;
  };
  const sheet = (rows: Cell[][]) => {
    const data = rows.map(
      (row, y) =>
        `<row r="${y + 1}">${row.map((each, x) => cell(each, `${'ABCDEFGH'[x]}${y + 1}`)).join('')}</row>`,
    );
    return `<worksheet><sheetData>${data.join('')}</sheetData>${merged.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</worksheet>`;
  };
  return makeZip({
    '_rels/.rels': relations(['officeDocument', '/xl/workbook.xml']),
    'xl/workbook.xml': `<workbook>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      ...names.map((_, at): [string, string] => ['worksheet', `${at}.xml`]),
      ['styles', 'styles.xml'],
    ),
    'xl/styles.xml':
      '<styleSheet><numFmt numFmtId="164" formatCode="&quot;€&quot;0.00"/><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="9"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    ...Object.fromEntries(Object.values(sheets).map((rows, at) => [`xl/${at}.xml`, sheet(rows)])),
  });
}
