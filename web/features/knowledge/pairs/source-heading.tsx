import { ownValue } from '@repartee/shared/json';
import type { ReactNode } from 'react';
import type { IndexStatus, ListedPair } from '../../../kit/api/client';
import { askToConfirm } from '../../../kit/ui/ask';
import { Button } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { Notice } from '../../../kit/ui/notice';
import { toastError } from '../../../kit/ui/toast';
import { switchFile } from '../documents/file-actions';
import { useSettings } from '../queries';
import { PairText } from './pair-text';
import { planCopy } from './plan-copy';
import { usePairChange } from './queries';

interface SourceHeadingProps {
  status: IndexStatus;
  document: string;
  /** All that the document has. */
  pairs: ListedPair[];
  /** All that the index has. */
  known: ListedPair[];
}

export function SourceHeading({
  status: { name: index, files },
  document,
  pairs,
  known,
}: SourceHeadingProps): ReactNode {
  const { url, corrections } = ownValue(useSettings(index).documents, document) ?? {};
  const isFound = pairs.some(({ found }) => found);
  const copying = usePairChange(index, () => switchFile(index, document, false));
  async function copy(): Promise<void> {
    const { add, leftOut } = planCopy(
      pairs,
      known.filter(({ found }) => !found),
    );
    const isSure = await askToConfirm({
      title: `Edit a copy of ${count(pairs.length, 'pair')}?`,
      description: `So that no old answer is given, ${document} is switched off, with anything else that it says. You can switch it on again under Documents.`,
      details: leftOut.length > 0 && (
        <>
          <Notice tone="warn">
            {count(leftOut.length, 'question has', 'questions have')} another answer already, which is kept.
            What follows is not copied, and stays in {document}.
          </Notice>
          {leftOut.map((pair, at) => (
            <PairText key={at} pair={pair} />
          ))}
        </>
      ),
      action: 'Copy',
    });
    if (isSure) await copying.mutateAsync({ add }).catch(toastError);
  }
  return (
    <div className="flex min-h-9 items-center gap-2 border-b bg-subtle px-3.5 py-1 text-muted text-sm">
      <h3 className="wrap-anywhere mr-auto">
        {count(pairs.length, 'pair')} {isFound && 'found '}in <b className="font-semibold">{document}</b>
        {!isFound && Boolean(corrections?.length) && ', shown without the corrections made to its chunks'}
      </h3>
      {isFound && !url && files.some(({ name }) => name === document) && (
        <Button needs="editor" size="sm" busy={copying.isPending} onClick={copy}>
          Edit a copy
        </Button>
      )}
    </div>
  );
}
