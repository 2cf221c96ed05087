import type { Database } from '../../base/database/schema';
import { Blobs, refOf } from './blobs';
import type { Contents } from './frozen-bot';
import { type Manifest, parseManifest } from './manifest';
import type { ReleaseKey } from './store';

export async function storedManifest(db: Database, bot: string, { manifest }: ReleaseKey): Promise<Manifest> {
  return parseManifest(await new Blobs(db, bot).read(manifest));
}

/** A release as the database holds it. */
export async function storedContents(db: Database, bot: string, key: ReleaseKey): Promise<Contents> {
  const blobs = new Blobs(db, bot);
  const manifest = await storedManifest(db, bot, key);
  const files = new Map<string, string>();
  for (const [path, ref] of Object.entries(manifest.files)) files.set(path, String(await blobs.read(ref)));
  return {
    manifest,
    files,
    read: (ref) => blobs.read(ref),
    async artifact({ name, version }) {
      const ref = await db
        .selectFrom('release_artifacts')
        .select(['hash', 'size'])
        .where((row) => row.and({ bot, release: key.number, name, version }))
        .executeTakeFirst();
      return ref && blobs.find(ref);
    },
    async keepArtifact(id, { bytes, needsModel }) {
      const ref = { ...(await refOf(bytes)), needs_model: needsModel ? 1 : 0 } as const;
      await blobs.write(ref, async () => bytes, { kind: 'built' });
      await db
        .insertInto('release_artifacts')
        .values({ bot, release: key.number, ...id, ...ref })
        .onConflict((conflict) => conflict.columns(['bot', 'release', 'name', 'version']).doUpdateSet(ref))
        .execute();
    },
  };
}
