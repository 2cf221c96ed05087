import { type KnownEnding, knownEndingOf } from '@repartee/shared/bot/uploads';

const HEAD_BYTES = 1024;

/** Each is matched against the start of a file in hexadecimal. */
const ZIP = /^504b0304/;
const OLD_OFFICE = /^d0cf11e0a1b11ae1/;
/** The first box is `ftyp`, or in an older QuickTime film `moov`, `mdat`, `wide` or `free`. */
const BOXES = /^.{8}(66747970|6d6f6f76|6d646174|77696465|66726565)/;
/** UTF-16 with its mark, or else no NUL. */
const TEXT = /^(fffe|feff|((?!00)..)+$)/;
/** People rename pictures freely, and every viewer goes by the content. */
const PICTURE = /^(ffd8ff|89504e47|47494638|52494646.{8}57454250|.{8}66747970)/;

const starts: Record<KnownEnding, RegExp> = {
  // Readers let other bytes stand before the header.
  pdf: /^(..)*255044462d/,
  ...{ png: PICTURE, jpg: PICTURE, jpeg: PICTURE, gif: PICTURE, webp: PICTURE, heic: PICTURE },
  ...{ txt: TEXT, csv: TEXT, doc: OLD_OFFICE, xls: OLD_OFFICE },
  ...{ docx: ZIP, xlsx: ZIP, pptx: ZIP, odt: ZIP, ods: ZIP, zip: ZIP },
  ...{ m4a: BOXES, mp4: BOXES, mov: BOXES },
  mp3: /^(494433|ff[ef])/,
  wav: /^52494646.{8}57415645/,
};

/** Whether a file starts as those with its ending do. It stops a renamed program, but is no virus check. */
export function fitsItsName(name: string, content: Buffer): boolean {
  const ending = knownEndingOf(name);
  return (ending ? starts[ending] : /./).test(content.toString('hex', 0, HEAD_BYTES));
}
