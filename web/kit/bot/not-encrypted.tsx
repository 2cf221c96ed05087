import type { ReactNode } from 'react';
import { useSettings } from '../api/settings';
import { useCan } from '../ui/actor';
import { Notice } from '../ui/notice';

/** Tells an owner, beside the secrets that `what` names, when the server has no key to encrypt them with. */
export function NotEncrypted({ what }: { what: string }): ReactNode {
  return useCan('owner') && <Warning what={what} />;
}

function Warning({ what }: { what: string }): ReactNode {
  if (useSettings().encrypted) return null;
  return (
    <Notice tone="warn" title={`${what} are stored unencrypted`}>
      Anyone who has the server's files can read them. To encrypt them, start the server with{' '}
      <code>REPARTEE_SECRET_KEY</code> set to a long random text, and keep a copy of it.
    </Notice>
  );
}
