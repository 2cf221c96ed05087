import { createHash } from 'node:crypto';
import { startMockServer } from '../../../../base/outbound/test-support/mock-server';

export function page(title: string, text: string, ...links: string[]): string {
  const menu = links.map((link) => `<a href="${link}">More</a>`).join('');
  return `<!doctype html><title>${title}</title><nav>${menu}</nav><main><h1>${title}</h1><p>${text}</p></main>`;
}

/**
 * A small shop's site on a free loopback port. A test may change `pages` at any time: a number is a status,
 * and `{ to }` a redirect. `sent` lists the paths whose bodies were sent.
 */
export async function startLocalSite() {
  const pages = {
    '/robots.txt': 'User-agent: *\nDisallow: /staff',
    '/': page('Fell Outdoors', 'We sell boots and tents.', '/returns', '/delivery#times', '/staff'),
    '/returns': page('Returns', 'Unworn boots can be returned within 30 days.', '/'),
    '/delivery': page('Delivery', 'Parcels to the islands take five working days.', '/?utm_source=delivery'),
    '/staff': page('Staff', 'The door code is 1234.'),
  };
  const sent: string[] = [];
  const server = await startMockServer(({ path, headers }, response) => {
    const body = pages[path] ?? 404;
    if (typeof body === 'number') return response.writeHead(body).end();
    if (body.to) return response.writeHead(301, { location: body.to }).end();
    const etag = `"${createHash('sha256').update(body).digest('hex')}"`;
    if (headers['if-none-match'] === etag) return response.writeHead(304).end();
    sent.push(path);
    const isPage = String(body).startsWith('<!doctype');
    return response
      .writeHead(200, { etag, 'content-type': isPage ? 'text/html' : 'application/octet-stream' })
      .end(body);
  });
  return { ...server, pages, sent };
}
