import { channelNames } from '@repartee/shared/bot/platforms/table';
import type { ConnectionView } from '@repartee/shared/channels/connection';
import { messageOf } from '@repartee/shared/errors';
import type { Diagnosis } from '@repartee/shared/models/trials';
import { counted } from '@repartee/shared/text/wording';
import { exposureOf } from '../../core/http/exposure';
import type { Workspace } from '../../core/workspace/workspace';
import { checkConnection, viewConnection } from '../../serving/channels/connect';

export async function checkChannels(workspace: Workspace): Promise<Diagnosis[]> {
  const db = await workspace.database();
  const keys = await db
    .selectFrom('channel_connections')
    .select(['bot', 'channel'])
    .orderBy('bot')
    .orderBy('channel')
    .execute();
  if (keys.length === 0)
    return [{ check: 'Channels', status: 'skipped', message: 'No messaging app is connected.' }];
  return Promise.all(
    keys.map(async (key): Promise<Diagnosis> => {
      const check = `${key.bot} on ${channelNames[key.channel]}`;
      try {
        await checkConnection(workspace, key);
        const view = await viewConnection(workspace, key, false);
        return { check, ...judge(view, `${key.bot} ${key.channel}`, exposureOf(workspace).publicUrl) };
      } catch (error) {
        return { check, status: 'failed', message: messageOf(error) };
      }
    }),
  );
}

function judge(view: ConnectionView, names: string, publicUrl: string | undefined): Omit<Diagnosis, 'check'> {
  const { status, name, mode, webhook_url: webhook, last_error, failed } = view;
  const reconnect = `Connect it again, with "repartee channels connect ${names}".`;
  if (status === 'failing')
    return { status: 'failed', message: last_error?.message ?? 'It is failing.', advice: reconnect };
  if (webhook && publicUrl && !webhook.startsWith(`${publicUrl}/`))
    return {
      status: 'warning',
      message: `Its messages go to ${webhook}, which is not the public URL.`,
      advice: reconnect,
    };
  if (status === 'waiting') {
    const advice = `Set up the webhook at Meta with what "repartee channels check ${names}" shows, and send a message.`;
    return {
      status: 'warning',
      message: `The credentials of ${name} work, but nothing has arrived yet.`,
      advice,
    };
  }
  if (failed > 0) {
    const advice = `Try again with "repartee channels retry ${names}".`;
    return { status: 'warning', message: `${counted(failed, 'message')} could not be sent.`, advice };
  }
  return { status: 'ok', message: `Connected as ${name}, by ${mode}.` };
}
