import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { isPlainEnter } from '../../browser/keys';
import { Field } from '../ui/field';
import { Input } from '../ui/input';
import { asName } from './pickers/creators';

interface RenameFieldProps {
  label: string;
  /** Of the thing that is named. What was typed for another is dropped. */
  id: string;
  name: string;
  faultOf(name: string): string | undefined;
  onRename(name: string): void;
}

/** Renames on Enter or on leaving the box, since a rename rewrites other files. */
export function RenameField({ label, id, name, faultOf, onRename }: RenameFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ id: string; text: string }>();
  const text = draft?.id === id ? draft.text : name;
  const newName = asName(text);
  const fault = newName === name ? undefined : faultOf(newName);

  function commit() {
    if (fault) return;
    setDraft(undefined);
    if (newName !== name) onRename(newName);
  }

  const commitNow = useEffectEvent(commit);
  useEffect(() => {
    const onLeaving = () => commitNow();
    addEventListener('beforeunload', onLeaving);
    return () => removeEventListener('beforeunload', onLeaving);
  }, []);

  function onKeyDown(event: KeyboardEvent) {
    if (isPlainEnter(event)) commit();
    if (event.key !== 'Escape' || text === name) return;
    event.preventDefault();
    setDraft(undefined);
  }

  return (
    <Field
      label={label}
      error={fault}
      hint={text === name ? undefined : 'Press Enter to rename it everywhere.'}
      className="gap-1"
    >
      <Input
        value={text}
        spellCheck={false}
        onChange={({ target }) => setDraft({ id, text: target.value })}
        onKeyDown={onKeyDown}
        onBlur={commit}
      />
    </Field>
  );
}
