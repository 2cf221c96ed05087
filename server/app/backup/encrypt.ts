import { type Cipher, isEncrypted } from '../../base/crypto/cipher';
import { SECRET_COLUMNS } from '../../base/database/secrets';
import type { BackupLine } from './format';

/** Encrypts the secrets that the database still holds in the clear, as it does before its first start with a key. */
export async function* encrypting(
  lines: AsyncIterable<BackupLine>,
  cipher: Cipher,
): AsyncGenerator<BackupLine> {
  const secretsByTable = new Map<string, readonly string[]>(Object.entries(SECRET_COLUMNS));
  let isSecret: boolean[] = [];
  for await (const line of lines) {
    if ('table' in line)
      isSecret = line.columns.map((column) => !!secretsByTable.get(line.table)?.includes(column));
    yield Array.isArray(line)
      ? line.map((value, at) =>
          isSecret[at] && typeof value === 'string' && !isEncrypted(value) ? cipher.encrypt(value) : value,
        )
      : line;
  }
}
