import { parseDocument } from 'yaml';
import { messageOf, ReparteeError } from '../errors';
import { decodeText } from '../files/decode';
import { yamlData } from '../files/yaml-data';
import { groupBy } from '../group-by';
import { nestsTooDeep, parseExactly, TOO_DEEP } from '../json';

/** Files by path. Each is read only if asked for, as a project's folder may hold trained models. */
export type SourceFiles = ReadonlyMap<string, () => Uint8Array>;

interface Reading {
  encoding?: string;
  /** Hears of a file whose encoding had to be guessed. */
  onWarning?(path: string, warning: string): void;
}

/** The files to import, as clean text however they were saved. */
export class Source {
  readonly paths: string[];
  readonly #parsed = new Map<string, unknown>();

  constructor(
    /** The name of the file, zip or folder, with no ending. */
    readonly name: string,
    private readonly files: SourceFiles,
    private readonly reading: Reading = {},
  ) {
    this.paths = [...files.keys()].sort();
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  text(path: string): string {
    const read = this.files.get(path);
    if (!read) throw new ReparteeError('bad_bot_source', `${path} is missing.`);
    const bytes = read();
    // One encoding is named for all the files, so it must not spoil those that are Unicode.
    const detected = decodeText(bytes);
    const { encoding, onWarning } = this.reading;
    const { text, warning } = detected.warning && encoding ? decodeText(bytes, { encoding }) : detected;
    if (warning) onWarning?.(path, warning);
    return text;
  }

  /** A JSON or YAML file as plain data. It fails with the file's name and the cause. */
  data(path: string): unknown {
    if (!this.#parsed.has(path)) this.#parsed.set(path, parseData(path, this.text(path)));
    return this.#parsed.get(path);
  }

  /** As `data`, but undefined for a file that is missing or damaged. */
  peek(path: string): unknown {
    try {
      return this.data(path);
    } catch (error) {
      if (error instanceof ReparteeError && error.code === 'bad_bot_source') return undefined;
      throw error;
    }
  }

  /** The project's own programs that hold a pattern. They are only searched, and never run. */
  codeWith(pattern: RegExp): string[] {
    const isCode = (path: string) =>
      /\.(py|[cm]?[jt]s)$/i.test(path) && !/(^|\/)(node_modules|site-packages|v?env)\//.test(path);
    return this.paths.filter(
      (path) => isCode(path) && pattern.test(new TextDecoder().decode(this.files.get(path)?.())),
    );
  }

  /** Each folder at the top, as a source of its own. */
  folders(): Source[] {
    const inside = [...this.files].filter(([path]) => path.includes('/'));
    return [...groupBy(inside, ([path]) => path.slice(0, path.indexOf('/')))].map(([folder, files]) => {
      const below = files.map(([path, read]) => [path.slice(folder.length + 1), read] as const);
      return new Source(folder, new Map(below), this.reading);
    });
  }
}

/** JSON or YAML as plain data. It fails with the file's name and the cause. */
export function parseData(
  path: string,
  text: string,
  as = /\.ya?ml$/i.test(path) ? 'yaml' : 'json',
): unknown {
  try {
    if (as === 'yaml') return parseYaml(text);
    const data = parseExactly(text);
    if (nestsTooDeep(data)) throw new Error(TOO_DEEP);
    return data;
  } catch (error) {
    const cause = messageOf(error).split('\n')[0]?.replace(/[:.]$/, '');
    throw new ReparteeError('bad_bot_source', `${path} cannot be read: ${cause}.`);
  }
}

function parseYaml(text: string): unknown {
  const document = parseDocument(text, { merge: true, uniqueKeys: false, logLevel: 'silent' });
  if (document.errors[0]) throw document.errors[0];
  return yamlData(document);
}
