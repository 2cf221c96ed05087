import { expect, it, onTestFinished, vi } from 'vitest';
import { temporaryFolder } from '../../../../test-support/workspace';
import { extract } from '../extract';
import { column, makePdf } from '../test-support/make-pdf';

/** Stands in for the add-on, which is no dependency. It answers in the shape that tesseract.js 7 does. */
const ENGINE = `const line = (text, y, confidence) => ({
  baseline: { y0: y, y1: y }, rowAttributes: { rowHeight: 40 },
  words: text.split(' ').map((text, at) => ({ text, confidence, bbox: { x0: at * 100, x1: at * 100 + 90 } })),
});
exports.createWorker = async () => ({
  setParameters: async () => {}, terminate: async () => {},
  async recognize(picture) {
    if (Buffer.from(picture).toString('latin1', 1, 4) !== 'PNG') throw 'Unknown format';
    const lines = [line('Boots can be returned', 100, 95), line('within 30 days.', 150, 90), line('~x ;;', 400, 10)];
    return { data: { blocks: [{ paragraphs: [{ lines }] }] } };
  },
});`;

function withAddOns(files = {}) {
  vi.stubEnv('REPARTEE_ADD_ONS', temporaryFolder(files));
  onTestFinished(() => vi.unstubAllEnvs());
}
const LANGUAGE = { 'ocr/languages/eng.traineddata.gz': '' };
const mixed = {
  name: 'a.pdf',
  bytes: makePdf([column(['This first page was typed, and it needs no recognising.']), []]),
};

it('names the command that installs the add-on', async () => {
  withAddOns();
  const command = 'repartee knowledge install-ocr';
  await expect(extract({ name: 'a.pdf', bytes: makePdf([[]]) })).rejects.toThrow(command);
  await expect(extract({ name: 'a.jpg', bytes: Buffer.from('x') })).rejects.toThrow(command);
  expect((await extract(mixed)).warnings).toEqual([expect.stringContaining(command)]);
});

it('recognises the pages that have no text, drops smudges, and says which pages to check', async () => {
  withAddOns({ ...LANGUAGE, 'ocr/node_modules/tesseract.js/index.js': ENGINE });
  const {
    documents: [{ text, pages }],
    warnings,
  } = await extract(mixed);
  expect(text.slice(pages[1])).toBe('Boots can be returned within 30 days.');
  expect(warnings).toEqual([expect.stringMatching(/OCR.*page 2/)]);
  await expect(extract({ name: 'a.jpg', bytes: Buffer.from('x') })).rejects.toThrow('Unknown format');
});

it('says how to mend a broken add-on', async () => {
  withAddOns(LANGUAGE);
  await expect(extract(mixed)).rejects.toThrow('install-ocr" again');
});
