import type { ReactNode } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';
import { Notice } from './notice';

/** A list of things that the server keeps, such as providers, people or keys. */
export function EntryList({
  label,
  empty,
  children,
}: {
  label: string;
  empty: ReactNode;
  children: ReactNode[];
}): ReactNode {
  if (children.length === 0)
    return <div className="rounded-xl border border-line-strong border-dashed">{empty}</div>;
  return (
    <ul aria-label={label} className="divide-y rounded-xl border bg-surface shadow-card">
      {children}
    </ul>
  );
}

interface EntryDialogProps {
  title: string;
  saving: { mutate(): void; isPending: boolean; error: Error | null };
  canSave: boolean;
  /** On the button, in place of Save. */
  verb?: string;
  /** Sits at the start of the footer. */
  action?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

/** The dialog that adds or changes one entry. It stays open to show a failure. */
export function EntryDialog({
  title,
  saving,
  canSave,
  verb = 'Save',
  action,
  onClose,
  children,
}: EntryDialogProps): ReactNode {
  const footer = (
    <>
      <div className="mr-auto">{action}</div>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!canSave} busy={saving.isPending}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog {...{ title, onClose, footer }} onSubmit={() => canSave && saving.mutate()}>
      {children}
      {saving.error && <Notice tone="bad">{saving.error.message}</Notice>}
    </Dialog>
  );
}
