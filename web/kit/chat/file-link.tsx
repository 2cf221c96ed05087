import type { ReactNode } from 'react';
import { OutsideLink } from './outside-link';

const UPLOAD = /^\/api\/v1\/uploads\/[\w%.-]+\/[\w-]+$/;

/** A file that a visitor sent. An upload comes from this server, whichever one took it. */
export function FileLink({ url, children }: { url: string | undefined; children: ReactNode }): ReactNode {
  const { pathname = '', host } = (url && URL.canParse(url) && new URL(url)) || {};
  if (UPLOAD.test(pathname)) {
    return (
      <a href={pathname} download className="text-accent-ink underline">
        {children}
      </a>
    );
  }
  // A client of the Chat API may give any address, so staff are shown where it leads.
  return (
    <>
      <OutsideLink url={url}>{children}</OutsideLink>
      {host && host !== location.host && <span className="text-muted"> ({host})</span>}
    </>
  );
}
