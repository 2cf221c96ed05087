import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

interface Destination {
  /** As the URL spells it. */
  host: string;
  port: number;
  /** What the host resolved to. */
  address: string;
}

interface Allowance {
  name?: string;
  range?: [Address, number];
  port?: number;
}

const GLOBAL_V6 = ipaddr.parseCIDR('2000::/3');

const RANGE_NAMES: Record<string, string> = {
  loopback: 'loopback',
  unspecified: 'loopback',
  linkLocal: 'link-local',
  private: 'private',
  uniqueLocal: 'private',
  carrierGradeNat: 'private',
};

/** The address that packets end up at: IPv6 has ways to spell an IPv4 address. */
function parseAddress(text: string): Address {
  const address = ipaddr.process(text);
  return address.range() === 'rfc6052' ? ipaddr.fromByteArray(address.toByteArray().slice(12)) : address;
}

function unbracketed(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1');
}

/** Reads `host`, `host:port`, an address, `[v6]:port` or a CIDR range. */
export function parseAllowance(entry: string): Allowance | undefined {
  if (entry.includes('/')) return ipaddr.isValidCIDR(entry) ? { range: ipaddr.parseCIDR(entry) } : undefined;
  const [, host = entry, digits] = /^(\[.+\]|[^:]+):(\d{1,5})$/.exec(entry) ?? [];
  const port = digits === undefined ? undefined : Number(digits);
  if (ipaddr.isValid(unbracketed(host))) {
    const address = parseAddress(unbracketed(host));
    return { range: [address, address.kind() === 'ipv4' ? 32 : 128], port };
  }
  return /^[\w-]+(\.[\w-]+)*$/.test(host) ? { name: host.toLowerCase(), port } : undefined;
}

/** The host and port that a URL leads to. */
export function placeOf(url: {
  hostname: string;
  port: string;
  protocol: string;
}): Omit<Destination, 'address'> {
  return {
    host: unbracketed(url.hostname),
    port: Number(url.port) || (url.protocol === 'https:' ? 443 : 80),
  };
}

export function isThisMachine(hostname: string): boolean {
  const host = unbracketed(hostname);
  if (ipaddr.isValid(host)) return RANGE_NAMES[parseAddress(host).range()] === 'loopback';
  return /(^|\.)localhost\.?$/.test(host);
}

/** Whether an entry names the host, or holds the address. */
export function isListed({ host, port, address: text }: Destination, entries: readonly string[]): boolean {
  const address = ipaddr.isValid(text) ? parseAddress(text) : undefined;
  return entries.map(parseAllowance).some((allowance) => {
    if (!allowance || (allowance.port ?? port) !== port) return false;
    const { name, range } = allowance;
    if (range) return range[0].kind() === address?.kind() && address.match(range);
    return name === host.toLowerCase().replace(/\.$/, '');
  });
}

/** The kind of address that a destination is refused for, such as `private`; undefined if it may be reached. */
export function refusalOf(destination: Destination, allowed: readonly string[]): string | undefined {
  if (!ipaddr.isValid(destination.address)) return 'malformed';
  const address = parseAddress(destination.address);
  const range = address.range();
  if (range === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_V6))) return undefined;
  if (isListed(destination, allowed)) return undefined;
  return RANGE_NAMES[range] ?? 'reserved';
}
