import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from 'node:crypto';
import { ReparteeError } from '@repartee/shared/errors';
import type { Environment } from '../process/environment';

// An encrypted value is this prefix, and then the nonce, the tag and the AES-256-GCM text in Base64.
const PREFIX = 'repartee-encrypted:1:';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export const isEncrypted = (stored: string): boolean => stored.startsWith(PREFIX);

const derivedKeys = new Map<string, Buffer>();

/** Slow on purpose, since someone may choose a phrase that can be guessed. */
function keyFrom(phrase: string): Buffer {
  const key = derivedKeys.get(phrase) ?? scryptSync(phrase, PREFIX, 32, { N: 2 ** 15, maxmem: 2 ** 26 });
  derivedKeys.set(phrase, key);
  return key;
}

function decryptWith(phrase: string | undefined, stored: string): string | undefined {
  if (!phrase) return undefined;
  const bytes = Buffer.from(stored.slice(PREFIX.length), 'base64url');
  try {
    const nonce = bytes.subarray(0, NONCE_BYTES);
    const decipher = createDecipheriv('aes-256-gcm', keyFrom(phrase), nonce, { authTagLength: TAG_BYTES });
    decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    return Buffer.concat([
      decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)),
      decipher.final(),
    ]).toString();
  } catch {
    return undefined;
  }
}

/** Encrypts secrets with REPARTEE_SECRET_KEY. Without that, they are stored as they are. */
export class Cipher {
  readonly #current: string | undefined;
  readonly #previous: string | undefined;

  constructor(env: Environment) {
    this.#current = env.REPARTEE_SECRET_KEY?.trim();
    this.#previous = env.REPARTEE_PREVIOUS_SECRET_KEY?.trim();
  }

  get hasKey(): boolean {
    return Boolean(this.#current);
  }

  encrypt(text: string): string {
    if (!this.#current) return text;
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', keyFrom(this.#current), nonce);
    const body = Buffer.concat([cipher.update(text), cipher.final()]);
    return PREFIX + Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64url');
  }

  decrypt(stored: string): string {
    const text = this.#read(stored);
    if (text !== undefined) return text;
    const fault = this.hasKey ? 'is not the key that they were encrypted with' : 'is not set';
    throw new ReparteeError(
      'secrets_locked',
      `The stored keys and tokens are encrypted, and REPARTEE_SECRET_KEY ${fault}. Nothing was changed. ` +
        'Set it to their key. If that is lost, run "repartee forget-secrets" and enter them again.',
    );
  }

  canRead(stored: string): boolean {
    return this.#read(stored) !== undefined;
  }

  /** Whether it is stored as `encrypt` would store it now. */
  isCurrent(stored: string): boolean {
    return isEncrypted(stored) ? decryptWith(this.#current, stored) !== undefined : !this.hasKey;
  }

  #read(stored: string): string | undefined {
    if (!isEncrypted(stored)) return stored;
    return decryptWith(this.#current, stored) ?? decryptWith(this.#previous, stored);
  }
}
