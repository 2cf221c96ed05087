import { FileSearch, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListedPair } from '../../../kit/api/client';
import { askToConfirm } from '../../../kit/ui/ask';
import { IconButton } from '../../../kit/ui/button';
import { toastError } from '../../../kit/ui/toast';
import { openSource } from '../viewer/open-source';
import { PairText } from './pair-text';
import { usePairChange } from './queries';

interface PairRowProps {
  index: string;
  pair: ListedPair;
  words: string;
  /** Its form has just closed. */
  takesFocus: boolean;
  onEdit(): void;
}

export function PairRow({ index, pair, words, takesFocus, onEdit }: PairRowProps): ReactNode {
  const { question, document, found } = pair;
  const deleting = usePairChange(index);
  async function remove(): Promise<void> {
    const description = `"${question}" and its answer are deleted from ${document}. This cannot be undone.`;
    if (await askToConfirm({ title: 'Delete this pair?', description, action: 'Delete', danger: true }))
      await deleting.mutateAsync({ was: pair }).catch(toastError);
  }
  return (
    <div className="flex items-start gap-1 px-3.5 py-2.5">
      <PairText pair={pair} words={words} />
      {found ? (
        <IconButton
          icon={FileSearch}
          label="Show in its document"
          onClick={() => openSource(index, { document, ...found })}
        />
      ) : (
        <>
          <IconButton needs="editor" icon={Pencil} label="Edit" autoFocus={takesFocus} onClick={onEdit} />
          <IconButton
            needs="editor"
            icon={Trash2}
            label="Delete"
            busy={deleting.isPending}
            onClick={remove}
          />
        </>
      )}
    </div>
  );
}
