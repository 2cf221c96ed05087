import { ReparteeError } from '@repartee/shared/errors';
import { toRows } from '../pdf/pages';
import { layOut } from '../pdf/read-pdf';
import type { Reading, Source } from '../reading';
import { OCR_REMEDY, ocrLanguages } from './add-on';
import { Recogniser } from './recogniser';

/** A photograph or a scan of one page. */
export async function readPicture({ bytes }: Source): Promise<Reading> {
  if (ocrLanguages().length === 0)
    throw new ReparteeError('unsupported_format', `The file is an image. ${OCR_REMEDY}`);
  const recogniser = new Recogniser();
  try {
    const words = await recogniser.read(bytes);
    return words.length > 0 ? layOut([{ layers: [toRows(words)], isRecognised: true }]) : { blocks: [] };
  } finally {
    await recogniser.close();
  }
}
