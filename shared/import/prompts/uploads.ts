import { decodeText, looksBinary } from '../../files/decode';
import { normalise } from '../../prompts/front-matter';
import type { SourceFiles } from '../source';
import type { TextFile } from './prompt-format';
import { matching, pathFrom } from './references';

export interface UploadOptions {
  encoding?: string;
  /** For a file that was given alone, the files of its folder. Only those that it names are read. */
  folderOf?(path: string): SourceFiles | undefined;
}

/** The files of several folders or zips. If two have one path, each source is put under its number. */
export function distinctUploads(sources: [path: string, bytes: Uint8Array][][]): Map<string, Uint8Array> {
  const all = new Map(sources.flat());
  if (all.size === sources.flat().length) return all;
  return new Map(sources.flatMap((files, at) => files.map(([path, bytes]) => [`${at + 1}/${path}`, bytes])));
}

/** The texts that were given, and which of them another has named. */
export class Uploads {
  readonly texts = new Map<string, string>();
  readonly named = new Set<string>();

  constructor(
    given: ReadonlyMap<string, Uint8Array>,
    private readonly options: UploadOptions,
    private readonly lose: (path: string, what: string) => void,
  ) {
    for (const [path, bytes] of given) {
      const text = this.#decode(path, bytes);
      if (text !== undefined) this.texts.set(path, text);
    }
  }

  /** The files that the file at `from` means by a path or a glob. */
  open(from: string, reference: string): TextFile[] {
    const folder = from.replace(/[^/]*$/, '');
    const paths = matching(this.texts.keys(), pathFrom(folder, reference));
    // Files that were picked one by one have lost their folders.
    const isFlat = paths.length === 0 && folder === '';
    const given = isFlat ? matching(this.texts.keys(), reference.split('/').at(-1)) : paths;
    for (const path of given) this.named.add(path);
    if (given.length > 0) return given.map((path) => ({ path, text: normalise(this.texts.get(path) ?? '') }));

    const near = this.options.folderOf?.(from);
    return matching(near?.keys() ?? [], pathFrom('', reference)).flatMap((name) => {
      const text = this.#decode(folder + name, near?.get(name)?.() ?? new Uint8Array());
      return text === undefined ? [] : { path: folder + name, text: normalise(text) };
    });
  }

  #decode(path: string, bytes: Uint8Array): string | undefined {
    const { text, warning } = decodeText(bytes, { encoding: this.options.encoding });
    if (looksBinary(text)) return void this.lose(path, 'It is not text, and is left out.');
    if (warning) this.lose(path, warning);
    return text;
  }
}
