import { createRequire } from 'node:module';
import { join } from 'node:path';
import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { type Fragment, median } from '../pdf/geometry';
import { ocrFolder, ocrLanguages } from './add-on';

// The little of tesseract.js that is used, typed here because the package is not installed by default.

interface Line {
  baseline: { y0: number; y1: number };
  rowAttributes: { rowHeight: number };
  words: { text: string; confidence: number; bbox: { x0: number; x1: number } }[];
}

interface Worker {
  setParameters(parameters: Record<string, string>): Promise<unknown>;
  recognize(
    image: Uint8Array,
    options: object,
    output: object,
  ): Promise<{ data: { blocks: { paragraphs: { lines: Line[] }[] }[] | null } }>;
  terminate(): Promise<unknown>;
}

interface Tesseract {
  createWorker(languages: string[], engine: undefined, options: object): Promise<Worker>;
}

/** Out of 100. Below this, a line is a picture or a smudge that was taken for letters. */
const LEAST_CONFIDENCE = 45;
const MISREAD_BULLET = /^[®©¢°]$/;
const FIND_COLUMNS = '3';
/** In points. A scan is scaled to this, so that it is laid out as a printed page is. */
const BODY_SIZE = 11;

/** Finds the words in pictures of pages. Its engine starts with the first of them. */
export class Recogniser {
  #worker: Worker | undefined;

  /** The picture's words in reading order, placed as a PDF's text is. */
  async read(picture: Uint8Array): Promise<Fragment[]> {
    this.#worker ??= await start();
    const { data } = await this.#worker
      .recognize(picture, { rotateAuto: true }, { blocks: true, text: false })
      .catch((error: unknown) => {
        throw new ReparteeError('damaged_document', `The picture could not be read: ${messageOf(error)}`);
      });
    const paragraphs = (data.blocks ?? []).flatMap((block) => block.paragraphs);
    return fragmentsOf(paragraphs.flatMap(({ lines }) => lines.filter(isLegible)));
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }
}

async function start(): Promise<Worker> {
  const folder = ocrFolder();
  try {
    const { createWorker }: Tesseract = createRequire(join(folder, 'package.json'))('tesseract.js');
    // It reports a failure to start only to this handler, and throws where nobody can catch if there is none.
    const worker = await new Promise<Worker>((resolve, reject) => {
      const options = { langPath: join(folder, 'languages'), cacheMethod: 'none', errorHandler: reject };
      createWorker(ocrLanguages(), undefined, options).then(resolve, reject);
    });
    await worker.setParameters({ tessedit_pageseg_mode: FIND_COLUMNS, debug_file: '/dev/null' });
    return worker;
  } catch (cause) {
    throw new ReparteeError(
      'not_available',
      `OCR could not start. Delete ${folder}, and run "repartee knowledge install-ocr" again.`,
      { cause },
    );
  }
}

function isLegible({ words }: Line): boolean {
  return (median(words.map(({ confidence }) => confidence)) ?? 0) >= LEAST_CONFIDENCE;
}

function fragmentsOf(lines: Line[]): Fragment[] {
  const usual = median(lines.map(({ rowAttributes }) => rowAttributes.rowHeight)) || 1;
  const scale = BODY_SIZE / usual;
  const words = lines.flatMap(({ words, baseline, rowAttributes: { rowHeight } }) =>
    words.map(({ text, bbox }, at) => ({
      text: at === 0 && MISREAD_BULLET.test(text) ? '•' : text,
      left: bbox.x0 * scale,
      // Words that touch on the scan must still be parted by a space.
      right: bbox.x1 * scale - 0.1 * BODY_SIZE,
      baseline: ((baseline.y0 + baseline.y1) / 2) * scale,
      // Measured heights waver, so only clearly larger type counts as another size.
      size: rowHeight > 1.3 * usual ? Math.round(rowHeight * scale) : BODY_SIZE,
      font: '',
    })),
  );
  return words.map((word, order) => ({ ...word, order }));
}
