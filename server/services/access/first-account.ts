import { inform } from '../../core/cli/output';
import { exposureOf } from '../../core/http/exposure';
import type { Workspace } from '../../core/workspace/workspace';
import { hasOwner } from './accounts';
import { makeSetupLink } from './links';

const createOffer = () => ({ origin: '', standsUntil: 0 });

/** Called once the studio listens. A loopback studio prints no link until someone comes through a proxy. */
export async function announceAccess(workspace: Workspace, listeningAt: string): Promise<void> {
  const { shared, publicUrl } = exposureOf(workspace);
  workspace.service(createOffer).origin = publicUrl ?? listeningAt;
  if (shared) await offerFirstAccount(workspace);
}

/** Whether there is no owner yet. If so, the link that makes one has been printed where only the operator reads it. */
export async function offerFirstAccount(workspace: Workspace): Promise<boolean> {
  const db = await workspace.database();
  if (await hasOwner(db)) return false;
  const offer = workspace.service(createOffer);
  if (Date.now() < offer.standsUntil) return true;
  // Holds off the requests that come while the link is being made.
  offer.standsUntil = Date.now() + 10_000;
  const { url, expires } = await makeSetupLink(db, offer.origin);
  offer.standsUntil = Date.parse(expires);
  inform(
    `Others can reach this studio, so it needs accounts. Make the first with this one-time link:\n  ${url}`,
  );
  return true;
}
