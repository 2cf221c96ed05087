import type { ReactNode } from 'react';
import { Button } from '../../kit/ui/button';
import { Copyable } from '../../kit/ui/copyable';
import { Dialog } from '../../kit/ui/dialog';

export interface Secret {
  title: string;
  description: string;
  label: string;
  text: string;
}

/** A key or a link of which the server keeps only the hash. */
export function ShownOnce({ secret, onClose }: { secret: Secret; onClose(): void }): ReactNode {
  const { title, description, label, text } = secret;
  const footer = (
    <Button variant="primary" onClick={onClose}>
      Done
    </Button>
  );
  return (
    <Dialog
      {...{ title, footer, onClose }}
      description={`${description} Copy it now: it is not shown again.`}
    >
      <Copyable {...{ label, text }} />
    </Dialog>
  );
}
