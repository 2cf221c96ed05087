import { SEEDED, soupOf } from '@repartee/shared/test-support/properties';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseAllowance, refusalOf } from './addresses';

const refusal = (address, allowed = [], host = address, port = 80) =>
  refusalOf({ host, port, address }, allowed);

describe('the address rules', () => {
  it.each([
    ['127.0.0.1', 'loopback'],
    ['127.255.0.9', 'loopback'],
    ['0.0.0.0', 'loopback'],
    ['::1', 'loopback'],
    ['::', 'loopback'],
    ['::ffff:127.0.0.1', 'loopback'],
    ['::ffff:7f00:1', 'loopback'],
    ['10.1.2.3', 'private'],
    ['172.16.0.1', 'private'],
    ['172.31.255.255', 'private'],
    ['192.168.1.1', 'private'],
    ['100.64.0.1', 'private'],
    ['fd12::1', 'private'],
    ['64:ff9b::a00:1', 'private'],
    ['169.254.10.20', 'link-local'],
    ['fe80::1%eth0', 'link-local'],
    ['224.0.0.1', 'reserved'],
    ['255.255.255.255', 'reserved'],
    ['198.18.0.1', 'reserved'],
    ['::7f00:1', 'reserved'],
    ['2002:7f00:1::', 'reserved'],
    ['nonsense', 'malformed'],
  ])('refuse %s as %s', (address, kind) => expect(refusal(address)).toBe(kind));

  it.each(['93.184.215.14', '172.32.0.1', '2606:2800:21f::1', '::ffff:93.184.215.14', '64:ff9b::5db8:d70e'])(
    'let %s through',
    (address) => expect(refusal(address)).toBeUndefined(),
  );

  it('allow an address, a range, a name or one port, and nothing beside it', () => {
    expect(refusal('10.0.0.5', ['10.0.0.5'])).toBeUndefined();
    expect(refusal('10.0.0.6', ['10.0.0.5'])).toBe('private');
    expect(refusal('::ffff:10.0.3.1', ['fd00::/8', '10.0.0.0/16'])).toBeUndefined();
    expect(refusal('10.1.0.1', ['10.0.0.0/16'])).toBe('private');
    expect(refusal('10.0.0.5', ['CRM.example'], 'crm.example.')).toBeUndefined();
    expect(refusal('10.0.0.5', ['crm.example'], 'x.crm.example')).toBe('private');
    expect(refusal('::1', ['[::1]:8080'], '::1', 8080)).toBeUndefined();
    expect(refusal('::1', ['[::1]:8080'], '::1', 8081)).toBe('loopback');
  });

  it.each(['', '*', 'http://crm.example', '10.0.0.0/99', 'a b'])(
    'do not read %j as an allowance',
    (entry) => {
      expect(parseAllowance(entry)).toBeUndefined();
    },
  );
});

it('lets an allowance open its own address and port, and nothing else', () => {
  const host = fc.tuple(fc.nat(255), fc.nat(255)).map(([a, b]) => `10.0.${a}.${b}`);
  const port = fc.integer({ min: 1, max: 65_534 });
  const noise = soupOf(': / [ ] . :: * - x 8 80 99999');
  const property = fc.property(host, port, noise, (address, port, other) => {
    const allowed = [other, `${address}:${port}`];
    const refused = (to) => refusalOf({ host: 'inner.test', port, address, ...to }, allowed);
    expect(refused({})).toBeUndefined();
    expect(refused({ address: `::ffff:${address}` })).toBeUndefined();
    expect(refused({ port: port + 1 })).toBe('private');
    expect(refused({ address: address.replace('10.0', '10.1') })).toBe('private');
  });
  fc.assert(property, SEEDED);
});
