import { typeOfMedia } from '@repartee/shared/bot/media';
import { useMutation } from '@tanstack/react-query';
import { FileText, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { deleteMedia } from '../../kit/bot/media';
import { useFiles } from '../../kit/bot/store';
import { Picture } from '../../kit/chat/cards';
import { mediaSrc } from '../../kit/chat/media-src';
import { OutsideLink } from '../../kit/chat/outside-link';
import { goTo } from '../../kit/nav/places';
import { askToConfirm } from '../../kit/ui/ask';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { PanelBody, PanelHeader } from '../../kit/ui/layout';

/** An uploaded picture or file. */
export function MediaFile({ path }: { path: string }): ReactNode {
  const users = [...useFiles()].flatMap(([file, text]) => (text.includes(path) ? file : []));
  const usage = users.length > 0 ? `It is named in ${users.join(', ')}.` : 'Nothing in the bot names it.';
  const remove = useMutation({ mutationFn: deleteMedia, onSuccess: () => goTo('files') });
  async function confirm() {
    const description = `${usage} Deleting it cannot be undone. Releases keep their own copies.`;
    if (await askToConfirm({ title: `Delete ${path}?`, description, action: 'Delete', danger: true }))
      remove.mutate(path);
  }
  const actions = (
    <Button needs="editor" size="sm" icon={Trash2} onClick={confirm}>
      Delete
    </Button>
  );
  return (
    <>
      <PanelHeader title={path} actions={actions} />
      {typeOfMedia(path)?.startsWith('image/') ? (
        <PanelBody>
          <p className="mb-3 text-muted">{usage}</p>
          <Picture url={path} alt={path} className="max-h-120 rounded-lg object-contain!" />
        </PanelBody>
      ) : (
        <EmptyState
          icon={FileText}
          title={path}
          action={<OutsideLink url={mediaSrc(path)}>Open it</OutsideLink>}
        >
          {usage}
        </EmptyState>
      )}
    </>
  );
}
