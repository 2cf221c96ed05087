import { generateKeyPairSync, sign } from 'node:crypto';

/** One DER value, of less than 64 KB. */
function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  const { length } = body;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const id = (hex: string) => der(0x06, Buffer.from(hex, 'hex'));

/** A self-signed certificate for a host. Node can read certificates but not make them. */
export function selfSigned(host: string): { key: string; cert: string } {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const ecdsaWithSha256 = sequence(id('2a8648ce3d040302'));
  const commonName = sequence(der(0x31, sequence(id('550403'), der(0x0c, Buffer.from(host)))));
  const validity = sequence(
    der(0x17, Buffer.from('200101000000Z')),
    der(0x18, Buffer.from('99991231235959Z')),
  );
  const key = publicKey.export({ type: 'spki', format: 'der' });
  const facts = sequence(der(0x02, Buffer.from([1])), ecdsaWithSha256, commonName, validity, commonName, key);
  const signed = sequence(
    facts,
    ecdsaWithSha256,
    der(0x03, Buffer.from([0]), sign('sha256', facts, privateKey)),
  );
  const lines = signed.toString('base64').replace(/.{1,64}/g, '$&\n');
  return {
    key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })),
    cert: `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`,
  };
}
