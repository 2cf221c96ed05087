import { existsSync, rmdirSync, type Stats } from 'node:fs';
import { join, posix } from 'node:path';
import { isBotFile } from '@repartee/shared/bot/file-kinds';
import type { BotFiles } from '@repartee/shared/bot/files';
import type { Problem } from '@repartee/shared/bot/problem';
import { ReparteeError } from '@repartee/shared/errors';
import { writeTogether } from './atomic';
import { type BotFile, inStyle, MAX_FILE_BYTES, readBotFile, revisionOf } from './bot-file';
import { ConflictError, type FileChange, type FileState } from './changes';
import { resolveInside } from './safe-path';
import { megabytes } from './sizes';
import { isInPlainView, listFolder } from './walk';

const MAX_TOTAL_BYTES = 256 * 2 ** 20;
/** Keeps another studio or a command from coming between the check of a save and its renames. */
const SAVE_LOCK = '.save.lock';

/** File times are coarse: a file this fresh can change again and keep the same ones. */
const SETTLED_AFTER_MS = 2000;

type Entry = BotFile & { fingerprint: string | undefined };

/** A bot's own files on disk. Scans are synchronous, so nothing in this process comes between a check and a write. */
export class BotFolder {
  files: BotFiles = new Map();
  /** Faults of reading: size, encoding, links. */
  problems: Problem[] = [];
  updatedAt = new Date(0);
  #entries = new Map<string, Entry>();

  constructor(
    readonly dir: string,
    private readonly encoding?: string,
  ) {}

  stateOf(path: string): FileState {
    return { path, text: null, revision: null, ...this.#entries.get(path)?.content };
  }

  /** Reads what changed on disk. `files` and `problems` stay the same objects if they did not change. */
  scan(): void {
    const { files, strayLinks } = listFolder(this.dir, (folder) => !isBotFile(`${folder}/any.yaml`));
    const own = [...files].filter(([path]) => isBotFile(path));
    this.#requireModestSize(own.map(([, stats]) => stats));
    this.#entries = new Map(own.map(([path, stats]) => [path, this.#read(path, stats)]));
    this.updatedAt = new Date(own.reduce((latest, [, stats]) => Math.max(latest, stats.mtimeMs), 0));

    const texts = new Map<string, string>();
    for (const [path, { content }] of this.#entries) if (content) texts.set(path, content.text);
    const isSame =
      texts.size === this.files.size && [...texts].every(([p, text]) => this.files.get(p) === text);
    if (!isSame) this.files = texts;

    const problems = [...this.#entries.values()].flatMap(({ problem }) => problem ?? []);
    problems.push(...strayLinks.map(strayLink));
    if (JSON.stringify(problems) !== JSON.stringify(this.problems)) this.problems = problems;
  }

  /** Saves every change or none, and gives each file's new revision. */
  async write(requested: readonly FileChange[]): Promise<Record<string, string | null>> {
    const changes = requested.map(checked);
    const places = new Map(changes.map(({ path }) => [path, this.#placeOf(path)]));
    if (new Set(places.values()).size < changes.length) {
      throw new ReparteeError('invalid_request', 'A save names the same file twice.');
    }
    const approve = (): void => this.#requireCurrent(changes);
    approve();

    const data = new Map<string, string | null>();
    for (const { path, text } of changes) {
      // Deleting a link must spare the file that it leads to.
      if (text === null) data.set(join(this.dir, path), null);
      else data.set(places.get(path) ?? path, inStyle(text, this.#entries.get(path)?.style));
    }
    await writeTogether(data, approve, join(this.dir, SAVE_LOCK));
    for (const { path, text } of changes) if (text === null) this.#removeEmptyFolders(posix.dirname(path));
    return Object.fromEntries(
      changes.map(({ path, text }) => [path, text === null ? null : revisionOf(text)]),
    );
  }

  #placeOf(path: string): string {
    const place = resolveInside(this.dir, path);
    if (isInPlainView(this.dir, place)) return place;
    throw new ReparteeError('invalid_path', `${path} is a link to a hidden file.`);
  }

  #read(path: string, stats: Stats): Entry {
    const fingerprint = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    const known = this.#entries.get(path);
    if (known?.fingerprint === fingerprint) return known;
    const isSettled = Date.now() - stats.ctimeMs > SETTLED_AFTER_MS;
    const file = readBotFile(this.dir, path, stats, this.encoding);
    return { ...file, fingerprint: isSettled ? fingerprint : undefined };
  }

  #requireModestSize(files: Stats[]): void {
    const total = files.reduce((sum, { size }) => sum + (size > MAX_FILE_BYTES ? 0 : size), 0);
    if (total <= MAX_TOTAL_BYTES) return;
    throw new ReparteeError(
      'bot_too_large',
      `${this.dir} holds ${megabytes(total)} of text besides its documents, over the limit of ${megabytes(MAX_TOTAL_BYTES)}.`,
    );
  }

  #requireCurrent(changes: FileChange[]): void {
    this.scan();
    const conflicts: FileState[] = [];
    for (const { path, text, base } of changes) {
      const entry = this.#entries.get(path);
      if (entry?.problem && entry.refusal) {
        throw new ReparteeError(entry.refusal, `${path} was not replaced. ${entry.problem.message}`);
      }
      const current = this.stateOf(path);
      // A save that is sent again, after its answer was lost, finds its own text.
      const isStale = current.revision !== base && current.text !== text;
      if (isStale || (!entry && this.#clashesInCase(path, changes))) conflicts.push(current);
    }
    if (conflicts.length) throw new ConflictError(conflicts);
  }

  /** Where the disk ignores case, a "new" file can be an old one under another spelling. */
  #clashesInCase(path: string, changes: FileChange[]): boolean {
    if (!existsSync(join(this.dir, path))) return false;
    const twin = [...this.#entries.keys()].find((other) => other.toLowerCase() === path.toLowerCase());
    return twin !== undefined && !changes.some((change) => change.path === twin && change.text === null);
  }

  #removeEmptyFolders(folder: string): void {
    try {
      for (let at = folder; at !== '.'; at = posix.dirname(at)) rmdirSync(join(this.dir, at));
    } catch {
      // The first folder that holds something ends the climb.
    }
  }
}

function checked({ path, text, base }: FileChange): FileChange {
  if (!isBotFile(path)) {
    throw new ReparteeError('invalid_path', `${JSON.stringify(path)} is not one of a bot's own text files.`);
  }
  if (text && Buffer.byteLength(text) > MAX_FILE_BYTES) {
    throw new ReparteeError('file_too_large', `${path} is over the limit of ${megabytes(MAX_FILE_BYTES)}.`);
  }
  // As it will read back, so that the revision is the one that the next scan finds.
  const clean =
    text &&
    Buffer.from(text)
      .toString()
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n');
  return { path, text: clean, base };
}

function strayLink(file: string): Problem {
  const message =
    'This link was not followed: only links to files inside the bot are. Copy in what it leads to.';
  return { severity: 'warning', code: 'link_not_followed', file, line: 1, message };
}
