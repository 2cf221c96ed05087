/** An origin as a browser spells it: in small letters and Punycode, with no default port. */
function parse(origin: string): URL | undefined {
  return URL.canParse(origin) ? new URL(origin) : undefined;
}

function matches(listed: string, origin: URL): boolean {
  const anyPort = /:\*\/?$/.test(listed);
  const anySubdomain = listed.includes('//*.');
  const site = parse(listed.replace(/:\*\/?$/, '').replace('//*.', '//'));
  return (
    site?.protocol === origin.protocol &&
    (anyPort || site.port === origin.port) &&
    (anySubdomain ? origin.hostname.endsWith(`.${site.hostname}`) : origin.hostname === site.hostname)
  );
}

export function isListed(origins: readonly string[], origin: string): boolean {
  if (origins.includes(origin) || origins.includes('*')) return true;
  const url = parse(origin);
  return url !== undefined && origins.some((listed) => matches(listed, url));
}

/** Schemes are not compared, since a proxy that ends TLS changes them. */
export function isOnHost(origin: string, url: string): boolean {
  return parse(origin)?.host === new URL(url).host;
}
