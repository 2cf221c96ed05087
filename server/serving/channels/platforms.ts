import type { MessagingChannel } from '@repartee/shared/bot/platforms/table';
import type { ConnectionRow } from '../../base/database/tables/channels';
import type { Workspace } from '../../core/workspace/workspace';
import { Line } from './line';
import { messenger } from './messenger/platform';
import type { Platform } from './platform';
import { telegram } from './telegram/platform';
import { whatsapp } from './whatsapp/platform';

export const platforms: Record<MessagingChannel, Platform> = { telegram, messenger, whatsapp };

export function lineOf(
  workspace: Workspace,
  { channel, credentials }: Pick<ConnectionRow, 'channel' | 'credentials'>,
): Line {
  return new Line(workspace, channel, platforms[channel].api, JSON.parse(credentials));
}
