import { createHmac } from 'node:crypto';
import type { ConnectionRow } from '../../base/database/tables/channels';

type WithSecret = Pick<ConnectionRow, 'secret'>;

const derive = ({ secret }: WithSecret, purpose: string) =>
  createHmac('sha256', secret).update(purpose).digest('base64url');

/** Telegram's secret token, or Meta's verify token. */
export const webhookToken = (connection: WithSecret): string => derive(connection, 'webhook');

export const fileSignature = (connection: WithSecret, id: string): string => derive(connection, `file ${id}`);
