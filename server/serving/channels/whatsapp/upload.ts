import { platformFacts } from '@repartee/shared/bot/platforms/table';
import type { Reply } from '@repartee/shared/bot/reply';
import { fileAsLink } from '@repartee/shared/channels/plain';
import { clip } from '@repartee/shared/channels/split-text';
import { z } from 'zod';
import type { OwnFile } from '../common/platform';
import type { PlatformClient } from '../common/platform-client';
import { callGraph } from '../meta/graph';

const taken = {
  image: { types: /^image\/(jpeg|png)$/, bytes: 5_000_000 },
  video: { types: /^video\/mp4$/, bytes: 16_000_000 },
  document: { types: /^(text\/plain|application\/(pdf|msword|vnd\.(ms-|openxml).*))$/, bytes: 100_000_000 },
};

/** Uploads a file and gives its id. One that WhatsApp does not take becomes a message with its public address. */
export async function withOwnFile(
  client: PlatformClient,
  message: Reply,
  file: OwnFile,
): Promise<[Reply, id?: string]> {
  if (message.type !== 'image' && message.type !== 'video' && message.type !== 'document') return [message];
  const { types, bytes } = taken[message.type];
  if (!types.test(file.type) || file.size > bytes) {
    if (message.type === 'document' || message.buttons.length === 0)
      return [{ type: 'text', text: fileAsLink(message) }];
    const room = platformFacts.whatsapp.replies.buttons.text - message.url.length - 2;
    return [
      {
        type: 'buttons',
        text: fileAsLink({ ...message, text: clip(message.text, room) }),
        options: message.buttons,
      },
    ];
  }
  if (!file.uploaded.id) {
    const body = { messaging_product: 'whatsapp', type: file.type, file: await file.read() };
    const answer = await callGraph(client, `${client.credentials.phone_number_id}/media`, { body });
    file.uploaded.id = z.object({ id: z.string() }).parse(answer).id;
  }
  return [message, file.uploaded.id];
}
