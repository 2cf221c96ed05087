import { ReparteeError } from '@repartee/shared/errors';
import type { Message, ModelPort } from '@repartee/shared/models/port';
import { megabytes } from '../../base/files/sizes';
import { Slot } from '../../base/process/slot';
import type { BotRuntime } from '../../core/workspace/runtime/bot-runtime';

export const MAX_IMAGE_BYTES = 10 * 2 ** 20;

/** Gives the file at one of this server's own paths, whose parts are decoded; undefined if it has none there. */
export type OwnFileReader = (runtime: BotRuntime, path: string[]) => Promise<Response | undefined>;

/** The readers are listed in `server/app/own-files.ts`, by the first part of their paths. */
export const ownFileReadersSlot = new Slot<Record<'attachments' | 'uploads', OwnFileReader>>('file readers');

/** The origin does not count: there is none with polling, and the rest of the path is the proof. */
const OWN_PATH = /\/api\/v1\/(attachments|uploads)\/([^/]+)\/([^?#]+)$/;

async function inlined(runtime: BotRuntime, url: string): Promise<string> {
  const [, kind, bot, path = ''] = OWN_PATH.exec(url.startsWith('data:') ? '' : url) ?? [];
  if ((kind !== 'attachments' && kind !== 'uploads') || bot !== encodeURIComponent(runtime.id)) return url;
  const file = await (await ownFileReadersSlot.get())[kind](runtime, path.split('/').map(decodeURIComponent));
  if (!file) return url;
  const type = /^image\/[\w.+-]+/.exec(file.headers.get('content-type') ?? '')?.[0];
  const bytes = Buffer.from(await file.arrayBuffer());
  if (type && bytes.length <= MAX_IMAGE_BYTES) return `data:${type};base64,${bytes.toString('base64')}`;
  throw new ReparteeError(
    'bad_image',
    `The visitor's file is no picture of up to ${megabytes(MAX_IMAGE_BYTES)}.`,
  );
}

/** Reads the pictures that visitors sent in this process, since a server often cannot reach its own address. */
export function withOwnImages(runtime: BotRuntime, models: ModelPort): ModelPort {
  const read = async (message: Message): Promise<Message> =>
    message.role === 'user' && message.images
      ? { ...message, images: await Promise.all(message.images.map((url) => inlined(runtime, url))) }
      : message;
  return {
    ...models,
    chat: async (request, options) =>
      models.chat({ ...request, messages: await Promise.all(request.messages.map(read)) }, options),
  };
}
