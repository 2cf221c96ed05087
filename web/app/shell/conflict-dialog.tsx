import type { ReactNode } from 'react';
import { editFile, getSession, useFile, useSession } from '../../kit/bot/store';
import { DiffEditor } from '../../kit/editor/code-editor';
import { languageOf } from '../../kit/editor/file-editor';
import { closeOverlay } from '../../kit/nav/panels';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';

export function ConflictDialog({ path }: { path: string }): ReactNode {
  const theirs = useSession((state) => state.conflicts.get(path)?.text);
  const mine = useFile(path);
  const keep = (text: string | undefined) => getSession().resolve(path, text ?? null);
  return (
    <Dialog
      size="xl"
      title={`${path} was also changed elsewhere`}
      description="Another tab or program changed the same lines as you did. Nothing has been overwritten. Keep one version, or edit yours to combine them."
      onClose={closeOverlay}
      footer={
        <>
          <Button variant="ghost" className="mr-auto" onClick={closeOverlay}>
            Decide later
          </Button>
          <Button onClick={() => keep(theirs)}>Use the version on disk</Button>
          <Button variant="primary" onClick={() => keep(mine)}>
            Keep my version
          </Button>
        </>
      }
    >
      {/* The dialog opens unasked, perhaps in mid-sentence: the next keys must not land on a button. */}
      <div data-autofocus tabIndex={-1} className="overflow-hidden rounded-lg border outline-none">
        <div className="grid grid-cols-2 divide-x border-b bg-canvas font-semibold text-sm *:px-3 *:py-1.5">
          <span>On disk{theirs === undefined && ': deleted'}</span>
          <span>My version{mine === undefined && ': deleted'}</span>
        </div>
        <DiffEditor
          className="h-[42vh]"
          language={languageOf(path)}
          original={theirs ?? ''}
          originalLabel="The version on disk"
          value={mine ?? ''}
          label="My version"
          options={diffOptions}
          onChange={(text) => editFile(`Edit ${path}`, path, () => text, { coalesce: 'conflict' })}
        />
      </div>
    </Dialog>
  );
}

const diffOptions = { hideUnchangedRegions: { enabled: true } };
