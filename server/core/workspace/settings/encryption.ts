import type { Database } from '../../../base/database/schema';
import { scrubDeleted } from '../../../base/database/scrub';
import { deleteRowOf, replaceCell, type SecretCell, secretCells } from '../../../base/database/secrets';
import type { Workspace } from '../workspace';
import { operatorFileOf } from './service';
import { readStore, secretsIn, writeStore } from './store';

/** Every secret of the workspace, as it is stored. */
export async function storedSecrets(workspace: Workspace, db: Database | undefined): Promise<string[]> {
  const inDatabase = db ? await secretCells(db) : [];
  return [...secretsIn(readStore(operatorFileOf(workspace))), ...inDatabase].map(({ value }) => value);
}

/**
 * Stores every secret under the key that is set now, and gives how many that changed. If one cannot be read it fails
 * and changes none, so that a mistyped key never comes to guard a part of them.
 */
export function encryptStored(workspace: Workspace): Promise<number> {
  const { cipher } = workspace;
  return changeEach(workspace, {
    isWanted: (value) => !cipher.isCurrent(value),
    check: (value) => cipher.decrypt(value),
    inStore: ({ value, replace }) => replace(cipher.encrypt(cipher.decrypt(value))),
    inDatabase: (db, cell) => replaceCell(db, cell, cipher.encrypt(cipher.decrypt(cell.value))),
  });
}

/** For a key that is lost: removes each provider, secret, server and connection that cannot be read. */
export function forgetUnreadable(workspace: Workspace): Promise<number> {
  const { cipher } = workspace;
  return changeEach(workspace, {
    isWanted: (value) => !cipher.canRead(value),
    inStore: ({ removeEntry }) => removeEntry(),
    inDatabase: deleteRowOf,
  });
}

interface Change {
  isWanted(value: string): boolean;
  /** Gets every wanted value before any is changed, and may throw. */
  check?(value: string): unknown;
  inStore(secret: ReturnType<typeof secretsIn>[number]): void;
  inDatabase(db: Database, cell: SecretCell): Promise<void>;
}

async function changeEach(
  workspace: Workspace,
  { isWanted, check, inStore, inDatabase }: Change,
): Promise<number> {
  const db = workspace.hasDatabase ? await workspace.database() : undefined;
  const cells = (db ? await secretCells(db) : []).filter(({ value }) => isWanted(value));
  const file = operatorFileOf(workspace);
  const store = readStore(file);
  const entries = secretsIn(store).filter(({ value }) => isWanted(value));
  for (const { value } of [...entries, ...cells]) check?.(value);

  for (const entry of entries) inStore(entry);
  if (entries.length > 0) writeStore(file, store);
  if (db && cells.length > 0) {
    await db.transaction().execute(async (transaction) => {
      for (const cell of cells) await inDatabase(transaction, cell);
    });
    await scrubDeleted(db);
  }
  return entries.length + cells.length;
}
