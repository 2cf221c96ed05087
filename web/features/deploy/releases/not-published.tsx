import type { ReactNode } from 'react';
import { useReleases } from '../../../kit/bot/releases';
import { showOverlay } from '../../../kit/nav/panels';
import { Button } from '../../../kit/ui/button';
import { Notice } from '../../../kit/ui/notice';

/** Shown while no release is live. `children` ends the sentence. */
export function NotPublished({ children }: { children: string }): ReactNode {
  if (useReleases().data?.live !== null) return null;
  const publish = (
    <Button needs="editor" size="sm" onClick={() => showOverlay('publish')}>
      Publish…
    </Button>
  );
  return (
    <Notice tone="warn" action={publish}>
      This bot is not published, so {children}
    </Notice>
  );
}
