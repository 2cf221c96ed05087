import type { ReactNode } from 'react';
import { PageBody, PanelHeader } from '../../../kit/ui/layout';
import { NotPublished } from '../releases/not-published';

interface PageProps {
  title: string;
  badge?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, badge, actions, children }: PageProps): ReactNode {
  return (
    <>
      <PanelHeader title={title} actions={actions}>
        {badge}
      </PanelHeader>
      <PageBody>
        <NotPublished>it cannot answer on any channel yet.</NotPublished>
        {children}
      </PageBody>
    </>
  );
}
