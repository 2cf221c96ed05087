import { applyChanges, type BotFiles, type FileChanges } from '@repartee/shared/bot/files';
import type { Problem } from '@repartee/shared/bot/problem';
import { type Failure, messageOf, ReparteeError } from '@repartee/shared/errors';
import { createStore } from 'zustand';
import { record, reversal, type Step, stepFor } from './history';
import { reconcile, type StoredFiles, unsavedChanges, type WorkingCopy, withStored } from './reconcile';

const SAVE_DELAY_MS = 300;
const RETRY_MS = 2000;
const UNSETTLED = 'A file that you edited keeps changing on disk, or is there in a form that cannot be read.';

export interface FileServer {
  read(): Promise<{ files: StoredFiles; problems: Problem[] }>;
  /** All or nothing. Gives the new revisions, or `stale` when some file is no longer at its base. */
  write(
    changes: { path: string; text: string | null; base: string | null }[],
  ): Promise<Record<string, string | null> | 'stale'>;
}

export interface SessionState extends WorkingCopy {
  isLoaded: boolean;
  /** Why the last attempt to read or save did not work. */
  failure: Failure | undefined;
  /** Found by the server while reading: encodings and sizes. */
  readProblems: Problem[];
  past: Step[];
  future: Step[];
}

export type SaveStatus = 'saved' | 'saving' | 'offline' | 'failed' | 'conflict';

export function saveStatus(state: SessionState): SaveStatus {
  if (state.conflicts.size > 0) return 'conflict';
  if (unsavedChanges(state).size === 0 && state.unconfirmed.size === 0) return 'saved';
  if (!state.failure) return 'saving';
  return state.failure.code === 'offline' ? 'offline' : 'failed';
}

/** One bot's files as the author sees them, with undo, kept in step with the server. */
export class BotSession {
  readonly store;
  /** Reads and writes go one at a time, so that an older answer never follows a newer one. */
  private queue: Promise<void> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private mustRead = true;

  constructor(
    private readonly server: FileServer,
    unsaved?: WorkingCopy,
  ) {
    const empty = { files: new Map(), base: new Map(), conflicts: new Map(), unconfirmed: new Map() };
    this.store = createStore<SessionState>(() => ({
      ...(unsaved ?? empty),
      isLoaded: false,
      failure: undefined,
      readProblems: [],
      past: [],
      future: [],
    }));
  }

  get state(): SessionState {
    return this.store.getState();
  }

  edit(label: string, change: (files: BotFiles) => FileChanges, coalesce?: string): void {
    const { files, past } = this.state;
    const changes = new Map([...change(files)].filter(([path, text]) => text !== (files.get(path) ?? null)));
    if (changes.size === 0) return;
    const step = stepFor(files, changes, { label, coalesce, at: Date.now() });
    this.apply(changes, { past: record(past, step), future: [] });
  }

  /** Makes a change that the server has made undoable. */
  remember(label: string, requests: NonNullable<Step['requests']>): void {
    const step = stepFor(this.state.files, new Map(), { label, at: 0, requests });
    this.store.setState({ past: record(this.state.past, step), future: [] });
  }

  /** Gives the label of the step that was taken back, if there was one. */
  undo(): string | undefined {
    return this.reverseLastStep('past', 'future');
  }

  redo(): string | undefined {
    return this.reverseLastStep('future', 'past');
  }

  /** Ends a conflict with the given text. It is an edit of the version on disk, and can be undone. */
  resolve(path: string, text: string | null): void {
    const conflicts = new Map(this.state.conflicts);
    const stored = conflicts.get(path);
    if (stored === undefined) return;
    conflicts.delete(path);
    this.store.setState({ conflicts, base: withStored(this.state.base, [[path, stored]]) });
    this.edit(`Resolve the conflict in ${path}`, () => new Map([[path, text]]));
    this.syncIn(0);
  }

  /** Reads the disk again, then saves. */
  refresh(): Promise<void> {
    this.mustRead = true;
    return this.sync();
  }

  /** Rejects if the edits could not be saved. */
  async save(): Promise<void> {
    await this.sync();
    const { failure } = this.state;
    if (failure) throw new ReparteeError(failure.code, failure.message);
  }

  /** Saves now. It never rejects: what went wrong is in the state. */
  sync(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.queue = this.queue.then(() => this.exchange());
    return this.queue;
  }

  /** The server says that these files changed. Most often that is the echo of a save. */
  hear(changed: readonly { path: string; revision: string | null }[]): void {
    this.queue = this.queue.then(() => {
      const { base, conflicts } = this.state;
      if (
        changed.some(
          ({ path, revision }) => conflicts.has(path) || revision !== (base.get(path)?.revision ?? null),
        )
      )
        void this.refresh();
    });
  }

  private reverseLastStep(from: 'past' | 'future', to: 'past' | 'future'): string | undefined {
    const { files, [from]: steps, [to]: opposite } = this.state;
    const step = steps.at(-1);
    if (!step) return undefined;
    const changes = reversal(files, step);
    const rest = { [from]: steps.slice(0, -1) };
    if (!changes) {
      this.store.setState(rest);
      throw new ReparteeError(
        'changed_since',
        `"${step.label}" was skipped, as the same lines have since been changed elsewhere.`,
      );
    }
    const requests: Step['requests'] = step.requests && [step.requests[1], step.requests[0]];
    this.apply(changes, {
      ...rest,
      [to]: [...opposite, stepFor(files, changes, { label: step.label, at: 0, requests })],
    });
    step.requests?.[0]();
    return step.label;
  }

  private apply(changes: FileChanges, history: Partial<SessionState>): void {
    this.store.setState({ ...history, files: applyChanges(this.state.files, changes) });
    this.syncIn(SAVE_DELAY_MS);
  }

  private syncIn(delay: number): void {
    this.timer ??= setTimeout(() => this.sync(), delay);
  }

  private async exchange(): Promise<void> {
    try {
      if (this.mustRead) await this.read();
      if (!(await this.write())) {
        await this.read();
        if (!(await this.write())) throw new ReparteeError('conflict', UNSETTLED);
      }
      if (this.state.failure) this.store.setState({ failure: undefined });
    } catch (error) {
      const code = error instanceof ReparteeError ? error.code : 'unexpected';
      this.mustRead = true;
      this.store.setState({ failure: { code, message: messageOf(error) } });
      if (code === 'offline') this.syncIn(RETRY_MS);
    }
  }

  private async read(): Promise<void> {
    this.mustRead = false;
    const { files, problems } = await this.server.read();
    this.store.setState({ ...reconcile(this.state, files), readProblems: problems, isLoaded: true });
  }

  /** False when the disk has moved on, and nothing was written. */
  private async write(): Promise<boolean> {
    const { base, conflicts } = this.state;
    const changes = [...unsavedChanges(this.state)].filter(([path]) => !conflicts.has(path));
    if (changes.length === 0) return true;
    this.store.setState({ unconfirmed: new Map(changes) });
    const revisions = await this.server.write(
      changes.map(([path, text]) => ({ path, text, base: base.get(path)?.revision ?? null })),
    );
    if (revisions === 'stale') {
      this.store.setState({ unconfirmed: new Map() });
      return false;
    }
    const stored = withStored(
      this.state.base,
      changes.map(([path, text]) => [path, text === null ? null : { text, revision: revisions[path] ?? '' }]),
    );
    this.store.setState({ base: stored, unconfirmed: new Map() });
    return true;
  }
}
