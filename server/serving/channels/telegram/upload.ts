import { z } from 'zod';
import type { OwnFile, RequestBody } from '../common/platform';
import type { PlatformClient } from '../common/platform-client';
import { PlatformError } from '../common/platform-error';
import { callUnchecked } from './api';

const methods = {
  photo: 'sendPhoto',
  animation: 'sendAnimation',
  video: 'sendVideo',
  document: 'sendDocument',
};
type Kind = keyof typeof methods;

const MOST_PHOTO_BYTES = 10_000_000;
const UNUSABLE_PHOTO = /PHOTO_INVALID|IMAGE_PROCESS_FAILED/;

const stored = z.object({ file_id: z.string() });
/** A photo comes back in several sizes, the largest last. */
const sentFile = z.union([stored, z.array(stored).transform((sizes) => sizes.at(-1))]);

function kindOf({ photo, video }: RequestBody, { type, size }: OwnFile): Kind {
  if (video) return type === 'video/mp4' ? 'video' : 'document';
  if (photo && type === 'image/gif') return 'animation';
  return photo && /^image\/(jpeg|png|webp)$/.test(type) && size <= MOST_PHOTO_BYTES ? 'photo' : 'document';
}

/** Sends a request with the file itself in place of its address. What Telegram cannot show goes as a document. */
export async function sendOwnFile(
  client: PlatformClient,
  request: RequestBody,
  file: OwnFile,
): Promise<void> {
  const { photo: _photo, video: _video, document: _document, ...rest } = request;
  const kind = kindOf(request, file);
  try {
    const sent = await callUnchecked(client, methods[kind], {
      ...rest,
      [kind]: file.uploaded.id ?? (await file.read()),
    });
    file.uploaded.id = sentFile.safeParse(Object(sent)[kind]).data?.file_id;
  } catch (error) {
    if (!(error instanceof PlatformError) || !UNUSABLE_PHOTO.test(error.message)) throw error;
    await callUnchecked(client, methods.document, { ...rest, document: await file.read() });
  }
}
