import type { MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { ConnectionRow } from '../../base/database/tables/channels';
import type { Workspace } from '../../core/workspace/workspace';
import type { Platform } from './common/platform';
import { PlatformClient } from './common/platform-client';
import { messenger } from './messenger/platform';
import { telegram } from './telegram/platform';
import { whatsapp } from './whatsapp/platform';

export const platforms: Record<MessagingChannel, Platform> = { telegram, messenger, whatsapp };

export function clientOf(
  workspace: Workspace,
  { channel, credentials }: Pick<ConnectionRow, 'channel' | 'credentials'>,
): PlatformClient {
  return new PlatformClient(workspace, channel, platforms[channel].api, JSON.parse(credentials));
}
