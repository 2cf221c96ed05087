import { mediaName } from '@repartee/shared/bot/media';
import { unwrap } from '../../browser/response';
import { api } from '../api/client';
import { queryClient } from '../api/query';
import { fitPicture } from './fit-picture';
import { mediaQuery } from './media-list';
import { botParam } from './store';

const media = api.media.bots[':bot'].media;

/** Adds a file to the bot's folder, and gives its path. A picture is first made fit for every channel, unless it is to go as a document. */
export async function uploadMedia(
  given: File,
  kind: 'image' | 'video' | 'document' = 'image',
): Promise<string> {
  const [param, { queryKey }] = [botParam(), mediaQuery()];
  if (kind === 'video' && !given.type.startsWith('video/')) throw new Error(`${given.name} is not a video.`);
  const file = kind === 'image' ? await fitPicture(given) : given;
  const init = { body: file, headers: { 'Content-Type': 'application/octet-stream' } };
  const { path } = await unwrap(media.$post({ param, query: { name: file.name } }, { init }));
  await queryClient.invalidateQueries({ queryKey });
  return path;
}

export async function deleteMedia(path: string): Promise<void> {
  await unwrap(
    media[':name'].$delete({ param: { ...botParam(), name: encodeURIComponent(mediaName(path)) } }),
  );
  await queryClient.invalidateQueries({ queryKey: mediaQuery().queryKey });
}
