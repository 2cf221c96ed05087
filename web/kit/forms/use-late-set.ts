import { editBotFile } from '@repartee/shared/authoring/edit/file';
import { sourceOf } from '@repartee/shared/authoring/edit/raw';
import { valueAt } from '@repartee/shared/bot/path';
import { useEffect, useRef } from 'react';
import { editFile, getBot, getBotId } from '../bot/store';
import type { Binding } from './binding';
import { useForm } from './form-context';

/**
 * Sets a field once a request has come back. Its own `set` would by then write the whole form as it was, so the
 * newest one is used; and if the form has been closed, the file is edited unless that part of it has changed.
 */
export function useLateSet(field: Binding): (value: unknown) => void {
  const { file } = useForm();
  const shown = useRef<Binding>(undefined);
  useEffect(() => {
    shown.current = field;
    return () => {
      shown.current = undefined;
    };
  });
  const { path } = field;
  const holderIn = (name: string) =>
    JSON.stringify(valueAt(sourceOf(getBot(), name)?.raw, path.slice(0, -1)));
  const [bot, holder] = [getBotId(), file && holderIn(file)];
  return (value) => {
    if (shown.current) shown.current.set(value);
    else if (file && bot === getBotId() && holderIn(file) === holder)
      editFile(`Edit ${file}`, file, (text) => editBotFile(file, text, [{ op: 'set', path, value }]));
  };
}
