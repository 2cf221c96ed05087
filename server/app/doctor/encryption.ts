import type { Diagnosis } from '@repartee/shared/models/trials';
import { counted } from '@repartee/shared/text/wording';
import { storedSecrets } from '../../core/workspace/settings/encryption';
import type { Workspace } from '../../core/workspace/workspace';

const SHORTEST_KEY = 20;
const check = 'Encryption';
const MAKE_A_KEY = 'the output of "openssl rand -base64 32"';

/** Changes nothing. It fails if the key does not fit what is stored. */
export async function checkEncryption(workspace: Workspace, withDatabase: boolean): Promise<Diagnosis> {
  const { cipher, env } = workspace;
  const stored = await storedSecrets(workspace, withDatabase ? await workspace.database() : undefined);
  for (const value of stored) cipher.decrypt(value);
  const warning = (message: string, advice: string): Diagnosis => ({
    check,
    status: 'warning',
    message,
    advice,
  });
  const due = stored.filter((value) => !cipher.isCurrent(value)).length;
  if (due > 0)
    return warning(
      `The key that is set now does not guard ${counted(due, 'stored secret')} yet.`,
      'Start the server, which sees to that.',
    );
  if (!cipher.hasKey) {
    if (stored.length === 0) return { check, status: 'skipped', message: 'No secrets are stored.' };
    return warning(
      `Keys and tokens are stored unencrypted (${stored.length}).`,
      `Set REPARTEE_SECRET_KEY to ${MAKE_A_KEY}, keep a copy, and start the server again.`,
    );
  }
  if ((env.REPARTEE_SECRET_KEY ?? '').length < SHORTEST_KEY)
    return warning(
      'REPARTEE_SECRET_KEY is short enough to be guessed.',
      `Move it to REPARTEE_PREVIOUS_SECRET_KEY, and set it to ${MAKE_A_KEY}.`,
    );
  return { check, status: 'ok', message: `Every stored key and token is encrypted (${stored.length}).` };
}
