import type { Bot } from '@repartee/shared/bot/bot';
import type { FileChanges } from '@repartee/shared/bot/files';
import { useEffect, useRef, useState } from 'react';
import { edit, getBot, undo } from '../../kit/bot/store';
import { toast } from '../../kit/ui/toast';

export function change(label: string, make: (bot: Bot) => FileChanges, coalesce?: string): boolean {
  return edit(label, () => make(getBot()), { coalesce });
}

/** Makes a change whose result is out of sight, and tells of it in a toast with Undo. */
export function changeAndTell(label: string, message: string, make: (bot: Bot) => FileChanges): boolean {
  const isDone = change(label, make);
  if (isDone) toast(message, { action: { label: 'Undo', run: undo } });
  return isDone;
}

/** Reading a file longer than this again takes long enough to be felt between keystrokes. */
const LONG_FILE = 60_000;
const PAUSE_MS = 700;

interface Draft<Value> {
  value: Value;
  type(value: Value): void;
  /** Saves now and shows the file's own value again. */
  finish(): void;
}

/** What is being typed. It goes to the file with each key or, for a long file, at each pause. */
export function useDraft<Value>(saved: Value, file: string, save: (value: Value) => void): Draft<Value> {
  const [typed, setTyped] = useState<{ value: Value; over: string }>();
  const pending = useRef<{ timer: number; run(): void }>(undefined);
  const savedKey = JSON.stringify(saved);
  const justSaved = useRef(false);

  useEffect(() => {
    const beforeLeaving = (event: Event): void => {
      if (pending.current) event.preventDefault();
      pending.current?.run();
    };
    window.addEventListener('beforeunload', beforeLeaving);
    return () => {
      window.removeEventListener('beforeunload', beforeLeaving);
      pending.current?.run();
    };
  }, []);

  // The file may spell the typed value more tidily. A change from elsewhere, such as an undo, ends the draft.
  if (typed && typed.over !== savedKey)
    setTyped(justSaved.current || pending.current ? { ...typed, over: savedKey } : undefined);
  useEffect(() => {
    justSaved.current = false;
  });

  return {
    value: typed ? typed.value : saved,
    type(value) {
      setTyped({ value, over: savedKey });
      const run = (): void => {
        clearTimeout(pending.current?.timer);
        pending.current = undefined;
        justSaved.current = true;
        save(value);
      };
      clearTimeout(pending.current?.timer);
      if ((getBot().files.get(file)?.length ?? 0) < LONG_FILE) run();
      else pending.current = { timer: window.setTimeout(run, PAUSE_MS), run };
    },
    finish() {
      pending.current?.run();
      setTyped(undefined);
    },
  };
}
