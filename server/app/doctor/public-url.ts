import { messageOf } from '@repartee/shared/errors';
import { isRecord, readJson } from '@repartee/shared/json';
import type { Diagnosis } from '@repartee/shared/models/trials';
import { download } from '../../base/outbound/download';
import { exposureOf } from '../../core/http/exposure';
import { operatorOf } from '../../core/workspace/settings/service';
import type { Workspace } from '../../core/workspace/workspace';

const check = 'Public URL';

export async function checkPublicUrl(workspace: Workspace): Promise<Diagnosis> {
  const { publicUrl: url } = exposureOf(workspace);
  if (!url) {
    const advice = 'Webhooks, and links for other people, need REPARTEE_PUBLIC_URL or --public-url.';
    return { check, status: 'skipped', message: 'None is set.', advice };
  }
  const failed = (message: string, advice: string): Diagnosis => ({
    check,
    status: 'failed',
    message,
    advice,
  });
  const fetch = operatorOf(workspace).outbound.fetchFor(url);
  try {
    const answer = await download(fetch, `${url}/healthz`, { seconds: 10, maxBytes: 1_000_000 });
    const body = readJson(new TextDecoder().decode(answer.bytes));
    if (!isRecord(body) || body.status !== 'ok')
      return failed(
        `${url}/healthz answered ${answer.status}, and not as Repartee does.`,
        'Point the proxy at this server, and let that path through.',
      );
    const reached = new URL(answer.url).origin;
    if (reached !== url) return failed(`${url} redirects, and webhooks do not follow.`, `Use ${reached}.`);
  } catch (error) {
    return failed(
      messageOf(error),
      'Start the server, and check the name, the certificate and the proxy in front.',
    );
  }
  return url.startsWith('https:')
    ? { check, status: 'ok', message: `Repartee answers at ${url}, as seen from this machine.` }
    : {
        check,
        status: 'warning',
        message: `Repartee answers at ${url}, but not over https.`,
        advice: 'Messaging platforms deliver only to https.',
      };
}
