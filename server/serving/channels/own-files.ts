import { posix } from 'node:path';
import { isMediaPath, MEDIA_FOLDER, typeOfMedia, withMediaAddresses } from '@repartee/shared/bot/media';
import type { Reply } from '@repartee/shared/bot/reply';
import { BoundedMap } from '@repartee/shared/cache';
import type { ConnectionRow } from '../../base/database/tables/channels';
import { exposureOf } from '../../core/http/exposure';
import type { Workspace } from '../../core/workspace/workspace';
import { mediaAddresses } from '../../services/releases/media';
import { publishedBot } from '../../services/releases/published';
import type { OwnFile } from './common/platform';
import { PlatformError } from './common/platform-error';

const KEPT_IDS = 1000;
/** WhatsApp keeps an upload for 30 days and Messenger for 90, so an id from today is good on both. */
const DAY_MS = 86_400_000;

/** Finds the files of the bot's own folder that one connection's messages name. */
export class OwnFiles {
  readonly #uploads = new BoundedMap<string, OwnFile['uploaded']>(KEPT_IDS);

  constructor(
    private readonly workspace: Workspace,
    private readonly connection: ConnectionRow,
  ) {}

  /** The message with public addresses for its pictures, and the file itself if the message is one. */
  async resolve(given: Reply): Promise<{ message: Reply; file?: OwnFile }> {
    if (!JSON.stringify(given).includes(MEDIA_FOLDER)) return { message: given };
    const { runtime } = await publishedBot(this.workspace, this.connection.bot);
    const origin = exposureOf(this.workspace).publicUrl ?? this.connection.origin;
    const message = origin ? withMediaAddresses(given, mediaAddresses(runtime, origin)) : given;
    if (given.type === 'link' || !('url' in given) || !isMediaPath(given.url)) return { message };

    const stored = runtime.frozen?.media.get(given.url);
    if (!stored)
      throw new PlatformError('permanent', `The live release has no ${given.url}. Upload it, and publish.`);
    const ending = posix.extname(given.url);
    const shown = (given.type === 'document' && given.name) || posix.basename(given.url);
    const name = shown.toLowerCase().endsWith(ending.toLowerCase()) ? shown : shown + ending;
    const key = [Math.floor(Date.now() / DAY_MS), given.type, stored.hash, name].join(' ');
    const uploaded = this.#uploads.get(key) ?? {};
    this.#uploads.set(key, uploaded);
    const type = typeOfMedia(name) ?? '';
    const read = async () => new File([new Uint8Array(await stored.read())], name, { type });
    return { message, file: { type, size: stored.size, read, uploaded } };
  }
}
