import { ReparteeError } from '@repartee/shared/errors';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { BotSession, type FileServer, saveStatus } from './session';

/** A disk whose revisions are the texts themselves. */
async function open(initial: Record<string, string>) {
  const disk = new Map(Object.entries(initial));
  const faults = {
    before: undefined as ReparteeError | undefined,
    after: undefined as ReparteeError | undefined,
  };
  const server: FileServer = {
    read: async () => ({
      files: new Map([...disk].map(([path, text]) => [path, { text, revision: text }])),
      problems: [],
    }),
    async write(changes) {
      if (faults.before) throw faults.before;
      if (changes.some(({ path, base }) => (disk.get(path) ?? null) !== base)) return 'stale';
      for (const { path, text } of changes) text === null ? disk.delete(path) : disk.set(path, text);
      if (faults.after) throw faults.after;
      return Object.fromEntries(changes.map(({ path, text }) => [path, text]));
    },
  };
  const session = new BotSession(server);
  await session.refresh();
  return {
    disk,
    faults,
    session,
    type: (text: string | null, { path = 'a', coalesce = undefined as string | undefined } = {}) =>
      session.edit('Type', () => new Map([[path, text]]), coalesce),
    text: () => session.state.files.get('a'),
    status: () => saveStatus(session.state),
  };
}

const offline = new ReparteeError('offline', 'No server.');

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('saving', () => {
  it('saves by itself, and says so only once the server has answered', async () => {
    const { type, status, disk } = await open({ a: '1' });
    type('2');
    expect([status(), disk.get('a')]).toEqual(['saving', '1']);
    await vi.runAllTimersAsync();
    expect([status(), disk.get('a')]).toEqual(['saved', '2']);
  });

  it('does not mistake a save whose answer was lost for an outside edit', async () => {
    const { type, status, disk, faults, session } = await open({ a: '1' });
    faults.after = offline;
    type('12');
    await expect(session.save()).rejects.toThrow('No server.');
    expect(status()).toBe('offline');
    type('123');
    faults.after = undefined;
    await vi.runAllTimersAsync();
    expect([status(), disk.get('a')]).toEqual(['saved', '123']);
  });

  it('keeps an edit that the server refuses, until it is undone', async () => {
    const { type, status, text, faults, session } = await open({ a: '1' });
    faults.before = new ReparteeError('file_too_large', 'Too large.');
    type('huge');
    await vi.runAllTimersAsync();
    expect([status(), text()]).toEqual(['failed', 'huge']);
    session.undo();
    await vi.runAllTimersAsync();
    expect(status()).toBe('saved');
  });

  it('is not set back by the late echo of an earlier save', async () => {
    const { type, text, session } = await open({ a: '1' });
    for (const next of ['2', '3']) {
      type(next);
      await session.save();
    }
    type('4');
    session.hear([{ path: 'a', revision: '2' }]);
    await vi.runAllTimersAsync();
    expect([text(), session.state.conflicts.size]).toEqual(['4', 0]);
  });
});

describe('outside edits', () => {
  it('are merged with unsaved edits to other lines', async () => {
    const { type, disk, session } = await open({ a: '1\n2\n3' });
    type('mine\n2\n3');
    disk.set('a', '1\n2\ntheirs');
    await session.save();
    expect(disk.get('a')).toBe('mine\n2\ntheirs');
  });

  it.each([
    ['the same line', 'mine', 'theirs'],
    ['a file deleted here', null, 'theirs'],
    ['a file deleted there', 'mine', undefined],
  ])('to %s wait for a choice, while other files are saved', async (_, mine, theirs) => {
    const { type, disk, session, status } = await open({ a: '1' });
    type(mine);
    type('new', { path: 'b' });
    theirs === undefined ? disk.delete('a') : disk.set('a', theirs);
    await vi.runAllTimersAsync();
    expect([status(), disk.get('a'), disk.get('b')]).toEqual(['conflict', theirs, 'new']);
    session.resolve('a', mine);
    await vi.runAllTimersAsync();
    expect([status(), disk.get('a') ?? null]).toEqual(['saved', mine]);
  });

  it('are kept by undo, which refuses when it cannot keep them', async () => {
    const { type, text, disk, session } = await open({ a: '1\n2\n3' });
    const editOutside = async (next: string) => {
      await session.save();
      disk.set('a', next);
      await session.refresh();
    };
    type('mine\n2\n3');
    await editOutside('mine\n2\ntheirs');
    session.undo();
    expect(text()).toBe('1\n2\ntheirs');
    session.redo();
    await editOutside('also theirs\n2\ntheirs');
    expect(() => session.undo()).toThrow('changed elsewhere');
    expect(text()).toBe('also theirs\n2\ntheirs');
  });
});

describe('undo', () => {
  it('takes back a run of typing as one step, and a pause starts another', async () => {
    const { type, text, session } = await open({ a: '' });
    for (const next of ['h', 'hi']) type(next, { coalesce: 'field' });
    await vi.advanceTimersByTimeAsync(5000);
    for (const next of ['hi t', 'hi there']) type(next, { coalesce: 'field' });
    session.undo();
    expect(text()).toBe('hi');
    session.undo();
    expect(text()).toBe('');
  });

  it('restores the disk after any edits, and redo brings them back', async () => {
    const anEdit = fc.tuple(
      fc.constantFrom('a', 'b', 'c'),
      fc.option(fc.string()),
      fc.constantFrom('field', undefined),
      fc.boolean(),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(anEdit), async (edits) => {
        const { type, disk, session } = await open({ a: '1\n', b: '' });
        const before = new Map(disk);
        for (const [path, text, coalesce, isSaved] of edits) {
          type(text, { path, coalesce });
          if (isSaved) await session.save();
        }
        const after = session.state.files;
        while (session.undo());
        await session.save();
        expect(disk).toEqual(before);
        while (session.redo());
        await session.save();
        expect(disk).toEqual(after);
      }),
      { seed: 1 },
    );
  });
});
