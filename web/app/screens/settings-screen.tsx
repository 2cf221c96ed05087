import { Fragment, type ReactNode } from 'react';
import { Redirect, useLocation } from 'wouter';
import { useSettingsQuery } from '../../kit/api/settings';
import { useCan } from '../../kit/ui/actor';
import { ListHeading, ListItem, ListLayout, PageBody, PanelHeader } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { sectionsFor } from './settings-sections';

export function SettingsScreen(): ReactNode {
  const [location] = useLocation();
  const { error, isPending } = useSettingsQuery();
  const sections = sectionsFor(useCan('owner'));
  const open = sections.find(({ id }) => location === `/${id}`);
  if (!open) return <Redirect replace to="/bot" />;

  const list = sections.map(({ id, title, icon, group }, index) => (
    <Fragment key={id}>
      {group !== sections[index - 1]?.group && <ListHeading>{group}</ListHeading>}
      <ListItem href={`/${id}`} icon={icon} selected={id === open.id}>
        {title}
      </ListItem>
    </Fragment>
  ));
  return (
    <ListLayout title="Settings" list={list}>
      <PanelHeader title={open.group} />
      <PageBody key={open.id} className="gap-8">
        {error && (
          <Notice tone="bad" title="The server's settings cannot be read">
            {error.message}
          </Notice>
        )}
        {isPending ? <Loading /> : <open.Component />}
      </PageBody>
    </ListLayout>
  );
}
