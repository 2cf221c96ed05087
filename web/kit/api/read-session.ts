import { onSignInRequired, unwrap } from '../../browser/response';
import { useAccess } from '../ui/actor';
import { api } from './client';
import { queryClient } from './query';

onSignInRequired(() => useAccess.setState({ isExpired: true }));

/** Asks the server who is signed in. */
export async function readSession(): Promise<void> {
  const { actor, needs_setup } = await unwrap(api.session.session.$get());
  const before = useAccess.getState();
  if (before.actor && !actor) return useAccess.setState({ isExpired: true });
  useAccess.setState({ actor, needsSetup: needs_setup, isExpired: false });
  if (before.actor && (before.isExpired || before.actor.role !== actor?.role))
    await queryClient.invalidateQueries();
}
