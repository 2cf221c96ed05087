import type { HistoryEntry } from '@repartee/shared/releases/release';
import type { Migration } from 'kysely';
import { required } from './columns';

/** A release never changes once it is written. */
export interface ReleaseRow {
  bot: string;
  number: number;
  created: string;
  author: string;
  note: string;
  /** The `BlobRef` of its `Manifest`. */
  manifest_hash: string;
  manifest_size: number;
  /** JSON: the `Verdict` of the check and the tests. */
  verdict: string;
  /** Why it was published although they failed. */
  override: string | null;
}

/** What was live when. A bot's last row says what is live now. */
export interface ReleaseHistoryRow extends HistoryEntry {
  bot: string;
  position: number;
}

/** A trained model or a built index. A Repartee that reads another `version` makes its own and adds a row. */
export interface ReleaseArtifactRow {
  bot: string;
  release: number;
  name: string;
  version: string;
  hash: string;
  size: number;
  /** 0 if it can be made again with no call of a model; null if that is not known. */
  needs_model: 0 | 1 | null;
}

/**
 * Content by its SHA-256, so that a bot's releases share what did not change. Large content has one row, of part -1,
 * that lists its pieces, and each piece has a row of its own.
 */
export interface ReleaseBlobRow {
  bot: string;
  hash: string;
  part: number;
  data: Uint8Array;
}

export const createReleases: Migration = {
  async up({ schema }) {
    const table = (name: string, texts: string[], integers: string[], key: string[]) => {
      let builder = schema.createTable(name);
      for (const column of texts) builder = builder.addColumn(column, 'text', required);
      for (const column of integers) builder = builder.addColumn(column, 'integer', required);
      return builder.addPrimaryKeyConstraint(`${name}_key`, key as never[]);
    };
    await table(
      'releases',
      ['bot', 'created', 'author', 'note', 'manifest_hash', 'verdict'],
      ['number', 'manifest_size'],
      ['bot', 'number'],
    )
      .addColumn('override', 'text')
      .execute();
    await table('release_history', ['bot', 'time', 'actor', 'action'], ['position'], ['bot', 'position'])
      .addColumn('release', 'integer')
      .execute();
    await table(
      'release_artifacts',
      ['bot', 'name', 'version', 'hash'],
      ['release', 'size'],
      ['bot', 'release', 'name', 'version'],
    ).execute();
    await table('release_blobs', ['bot', 'hash'], ['part'], ['bot', 'hash', 'part'])
      .addColumn('data', 'blob', required)
      .execute();
  },
};

export const addArtifactNeeds: Migration = {
  up: ({ schema }) => schema.alterTable('release_artifacts').addColumn('needs_model', 'integer').execute(),
};
