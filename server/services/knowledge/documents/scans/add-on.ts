import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { endingOf } from '@repartee/shared/retrieval/document-files';

export const OCR_REMEDY =
  'To read scans, install OCR (text recognition) with "repartee knowledge install-ocr".';

const LANGUAGE_ENDING = '.traineddata.gz';

/** Outside Repartee's own folder, which an upgrade replaces, and outside every bot, as it holds code. */
export function ocrFolder(): string {
  const { REPARTEE_ADD_ONS, XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  const data = XDG_DATA_HOME || LOCALAPPDATA || join(homedir(), '.local/share');
  return resolve(REPARTEE_ADD_ONS || join(data, 'repartee'), 'ocr');
}

export function languageFile(code: string): string {
  return join(ocrFolder(), 'languages', code + LANGUAGE_ENDING);
}

/** None unless the add-on is installed. */
export function ocrLanguages(): string[] {
  const folder = join(ocrFolder(), 'languages');
  const files = existsSync(folder)
    ? readdirSync(folder).filter((name) => name.endsWith(LANGUAGE_ENDING))
    : [];
  return files.map((name) => name.slice(0, -LANGUAGE_ENDING.length)).sort();
}

export function isPicture(name: string): boolean {
  return /^(?:png|jpe?g|tiff?|webp|bmp|gif)$/.test(endingOf(name));
}

/** The languages in which a file would be recognised. Its text depends on them, so a cache's key holds them. */
export function ocrLanguagesFor(name: string): string[] {
  return endingOf(name) === 'pdf' || isPicture(name) ? ocrLanguages() : [];
}
