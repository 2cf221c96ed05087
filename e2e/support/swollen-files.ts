import { constants, deflateRawSync, gzipSync } from 'node:zlib';
import { makeZip, relations } from '../../server/services/knowledge/documents/test-support/make-office';
import { makePdf } from '../../server/services/knowledge/documents/test-support/make-pdf';

const MB = 2 ** 20;
const spaces = Buffer.alloc(MB, ' ');

/** Deflated spaces, made without ever holding them: blocks that end in a full flush can be repeated. */
function deflatedSpaces(megabytes: number): Buffer {
  const block = deflateRawSync(spaces, { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array(megabytes).fill(block), deflateRawSync('')]);
}

/** A zip of one file, which may claim to be smaller than it is. */
export function swollenZip(name: string, megabytes: number, claimedMb = megabytes): Buffer {
  const data = deflatedSpaces(megabytes);
  const path = Buffer.from(name);
  const fields = Buffer.alloc(26);
  fields.writeUInt16LE(20, 0);
  fields.writeUInt16LE(8, 4);
  fields.writeUInt32LE(data.length, 14);
  fields.writeUInt32LE(claimedMb * MB, 18);
  fields.writeUInt16LE(path.length, 22);
  const entry = Buffer.concat([Buffer.from('PK\x03\x04'), fields, path, data]);
  const directory = Buffer.concat([Buffer.from('PK\x01\x02\x14\0'), fields, Buffer.alloc(14), path]);
  const end = Buffer.concat([Buffer.from('PK\x05\x06\0\0\0\0\x01\0\x01\0'), Buffer.alloc(10)]);
  end.writeUInt32LE(directory.length, 12);
  end.writeUInt32LE(entry.length, 16);
  return Buffer.concat([entry, directory, end]);
}

export function swollenGzip(megabytes: number): Buffer {
  return Buffer.concat(Array(megabytes).fill(gzipSync(spaces)));
}

/** Its one page is drawn by a stream that unpacks to this size. */
export function swollenPdf(megabytes: number): Buffer {
  const stream = `\x78\x9c${deflatedSpaces(megabytes).toString('latin1')}`;
  const swollen = `/Length ${stream.length} /Filter /FlateDecode >>\nstream\n${stream}`;
  return Buffer.from(
    makePdf([[]])
      .toString('latin1')
      .replace('/Length 0 >>\nstream\n', () => swollen),
    'latin1',
  );
}

/** A workbook of one sheet, whose XML is given, and one shared text. */
export function rawXlsx(sheet: string, shared = 'a'): Uint8Array {
  return makeZip({
    '_rels/.rels': relations(['officeDocument', 'workbook.xml']),
    '_rels/workbook.xml.rels': relations(['worksheet', 'sheet.xml'], ['sharedStrings', 'strings.xml']),
    'workbook.xml': '<workbook><sheet name="A" r:id="r0"/></workbook>',
    'strings.xml': `<sst><si><t>${shared}</t></si></sst>`,
    'sheet.xml': `<worksheet>${sheet}</worksheet>`,
  });
}
