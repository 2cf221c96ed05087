import { posix } from 'node:path';
import { convertBot, findBot, refuse } from '@repartee/shared/import/import-bot';
import type { ImportReport } from '@repartee/shared/import/importer';
import { findParts } from '@repartee/shared/import/parts-of-a-bot';
import { Source, type SourceFiles } from '@repartee/shared/import/source';
import { readZip } from '../../base/files/zip';
import { SETTINGS_FILES } from '../../core/workspace/workspace';
import { botAmong, type Contents, nameIn, withoutLitter } from '../bots/contents';

export interface ImportOptions {
  /** The addresses that the owner has confirmed, or true for all. */
  confirmed?: readonly string[] | true;
  encoding?: string;
  /** Prompts, or an OpenAPI document, are taken too, and get a new bot to hold them. */
  takesParts?: boolean;
}

export interface Imported {
  contents: Contents;
  report: ImportReport;
}

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;
const withoutEnding = (path: string): string => posix.parse(path).name;

/** The bot in a file, a folder's files or a zip, as the files of a bot of ours. */
export async function readBot(
  name: string,
  given: SourceFiles,
  options: ImportOptions = {},
): Promise<Imported> {
  const files = new Map(withoutLitter(given));
  const found = botIn(name, files, options);
  if (found) return found;
  // Only one zip is opened, and none inside it, so that the limits of a zip hold for the whole import.
  const [zip, another] = [...files].filter(
    ([path, read]) => /\.zip$/i.test(path) || (files.size === 1 && isZip(read())),
  );
  if (!zip || another) return refuse(new Source(name, files));
  const entries = withoutLitter(await readZip(zip[1]()));
  const unpacked = new Map(entries.map(([path, bytes]) => [path, () => bytes]));
  const zipName = withoutEnding(zip[0]);
  return botIn(zipName, unpacked, options) ?? refuse(new Source(zipName, unpacked));
}

function botIn(
  name: string,
  files: SourceFiles,
  { confirmed = [], encoding, takesParts }: ImportOptions,
): Imported | undefined {
  if ([...files.keys()].some((path) => SETTINGS_FILES.includes(posix.basename(path))))
    return ownBot(name, files);
  const guesses = new Map<string, string>();
  const source = new Source(name, files, { encoding, onWarning: (path, why) => guesses.set(path, why) });
  const found = findBot(source) ?? (takesParts ? findParts(source) : undefined);
  if (!found) return undefined;
  const { files: contents, report } = convertBot(
    found,
    (url) => confirmed === true || confirmed.includes(url),
  );
  for (const [where, why] of guesses) report.left_out.push({ what: 'Perhaps some letters', where, why });
  return { contents, report };
}

function ownBot(name: string, files: SourceFiles): Imported {
  const { contents: inside, folder } = botAmong([...files]);
  const contents = new Map([...inside].map(([path, read]) => [path, read()]));
  const report = { format: 'repartee', title: 'Repartee', name: folder ?? nameIn(contents) ?? name };
  const carried = [{ what: 'file', count: contents.size, of: contents.size }];
  return { contents, report: { ...report, carried, left_out: [], addresses: [], needs: [] } };
}

export function importUpload({
  files,
  confirmed,
}: {
  files: [string, Uint8Array][];
  confirmed: string[];
}): Promise<Imported> {
  const name = withoutEnding(files[0]?.[0].split('/')[0] ?? '') || 'bot';
  return readBot(name, new Map(files.map(([path, bytes]) => [path, () => bytes])), {
    confirmed,
    takesParts: true,
  });
}
