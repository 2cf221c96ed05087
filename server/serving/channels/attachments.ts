import { isMessaging } from '@repartee/shared/bot/platforms/table';
import { ReparteeError } from '@repartee/shared/errors';
import { getMimeType } from 'hono/utils/mime';
import { isSameSecret } from '../../base/crypto/tokens';
import type { ConnectionRow } from '../../base/database/tables/channels';
import { exposureOf } from '../../core/http/exposure';
import { attachment } from '../../core/http/headers';
import type { Workspace } from '../../core/workspace/workspace';
import type { OwnFileReader } from '../../services/models/own-images';
import { PlatformError } from './common/platform-error';
import { findConnection } from './connections';
import { clientOf, platforms } from './platforms';
import { fileSignature } from './secrets';

/** The platform's own address of a file holds the token, or needs it, so the bot is given one of ours. */
export function fileUrl(workspace: Workspace, connection: ConnectionRow, id: string): string {
  const origin = exposureOf(workspace).publicUrl ?? connection.origin ?? '';
  const path = [connection.bot, connection.channel, id, fileSignature(connection, id)];
  return `${origin}/api/v1/attachments/${path.map(encodeURIComponent).join('/')}`;
}

/** Anything else is a download, since a visitor's page or SVG must not run on this origin. */
const SHOWN = /^(image\/(jpeg|png|gif|webp)|(audio|video)\/[\w.-]+)(;|$)/;

export async function fetchFile(
  workspace: Workspace,
  connection: ConnectionRow,
  id: string,
  signature: string,
): Promise<Response> {
  const isSigned = isSameSecret(signature, fileSignature(connection, id));
  const file = await (isSigned
    ? platforms[connection.channel].download?.(clientOf(workspace, connection), id)
    : undefined
  )?.catch((error: unknown) => {
    if (!(error instanceof PlatformError) || error.kind !== 'permanent') throw error;
  });
  if (!file?.ok)
    throw new ReparteeError(
      'attachment_not_found',
      'There is no such attachment, or the platform no longer has it.',
    );
  const type = file.headers.get('content-type') ?? '';
  // Telegram calls every file a stream of bytes, and its ending is all that tells.
  const ending = /\.\w{1,8}$/.exec(new URL(file.url).pathname)?.[0] ?? '';
  const shown = [type, getMimeType(ending) ?? ''].find((one) => SHOWN.test(one));
  const headers = shown
    ? { 'Content-Type': shown }
    : attachment(`attachment${ending}`, 'application/octet-stream');
  return new Response(file.body, {
    headers: { ...headers, 'Content-Security-Policy': 'sandbox', 'X-Content-Type-Options': 'nosniff' },
  });
}

export const readAttachment: OwnFileReader = async (runtime, [channel = '', id = '', signature = '']) => {
  const { workspace, id: bot } = runtime;
  const connection =
    isMessaging(channel) && (await findConnection(await workspace.database(), { bot, channel }));
  return connection ? fetchFile(workspace, connection, id, signature) : undefined;
};
