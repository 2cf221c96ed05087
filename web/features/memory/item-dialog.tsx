import { messageOf } from '@repartee/shared/errors';
import type { MemoryUpdate } from '@repartee/shared/memory/change';
import type { Item } from '@repartee/shared/memory/memory';
import { type ReactNode, useState } from 'react';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Notice } from '../../kit/ui/notice';
import { sendChange } from './queries';

export interface ItemDraft {
  category: string;
  /** The item to rewrite. Without it, the dialog adds one. */
  item?: Item;
}

const ACCEPTED: MemoryUpdate['status'][] = ['added', 'repeated', 'rewritten'];

export function ItemDialog({
  person,
  draft: { category, item },
  onClose,
}: {
  person: string;
  draft: ItemDraft;
  onClose(): void;
}): ReactNode {
  const [text, setText] = useState(item?.text ?? '');
  const [context, setContext] = useState('');
  const [refusal, setRefusal] = useState<Pick<MemoryUpdate, 'message' | 'matches'>>();
  const [isBusy, setBusy] = useState(false);

  async function save(force: boolean) {
    if (text === item?.text && !context) return onClose();
    setBusy(true);
    try {
      const change = { op: 'upsert' as const, category, id: item?.id, text, contexts: [context], force };
      const outcome = await sendChange(person, change);
      if (outcome && ACCEPTED.includes(outcome.status)) onClose();
      else setRefusal(outcome);
    } catch (error) {
      setRefusal({ message: messageOf(error), matches: [] });
    }
    setBusy(false);
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      {refusal?.matches[0] && (
        <Button disabled={isBusy} onClick={() => save(true)}>
          Add as new
        </Button>
      )}
      <Button type="submit" variant="primary" busy={isBusy}>
        {item ? 'Save' : 'Add'}
      </Button>
    </>
  );
  const title = item ? `Edit a note in ${category}` : `Add to ${category}`;
  return (
    <Dialog size="sm" {...{ title, footer, onClose }} onSubmit={() => save(false)}>
      <Field label="Text">
        <Input
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setRefusal(undefined);
          }}
        />
      </Field>
      <Field
        label="Where it came up"
        hint={item?.contexts[0] ? `So far: ${item.contexts.join(', ')}` : 'Optional.'}
      >
        <Input value={context} onChange={(event) => setContext(event.target.value)} />
      </Field>
      {refusal && <Notice tone="warn">{refusal.message}</Notice>}
    </Dialog>
  );
}
