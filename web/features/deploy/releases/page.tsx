import { type ReleaseList, rollbackTarget } from '@repartee/shared/releases/release';
import type { ReactNode } from 'react';
import { Button } from '../../../kit/ui/button';
import { PageBody } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { makeLive } from './actions';

/** The column beside the list of releases. */
export function Page({ list, children }: { list: ReleaseList; children: ReactNode }): ReactNode {
  const last = list.live === null && rollbackTarget(list);
  return (
    <PageBody>
      {last && (
        <Notice
          tone="warn"
          title="The bot is offline"
          action={
            <Button needs="editor" size="sm" onClick={() => makeLive(last)}>
              Bring release {last} back
            </Button>
          }
        >
          Visitors get no answer.
        </Notice>
      )}
      {children}
    </PageBody>
  );
}
