import { settingsFile } from '@repartee/shared/bot/bot';
import { channelNames, messagingChannels } from '@repartee/shared/bot/platforms/table';
import { menuSchema } from '@repartee/shared/bot/schema/menu';
import { Menu } from 'lucide-react';
import type { ReactNode } from 'react';
import { Redirect, useLocation } from 'wouter';
import { useBotSlice } from '../../../kit/bot/store';
import { FileForm } from '../../../kit/forms/file-form';
import { ListHeading, ListItem, ListLayout } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { Loading } from '../../../kit/ui/spinner';
import { ChannelPage, StatusBadge } from './channel-page';
import { guides } from './guides';
import { Page } from './page';
import { useConnections } from './queries';

const MENU_PATH = ['menu'];

function MenusPage(): ReactNode {
  return (
    <Page title="Menus and commands">
      <p className="text-muted">
        What the apps show around the chat. They are part of a release: each connected app gets them when you
        publish or roll back.
      </p>
      <FileForm file={useBotSlice(settingsFile)} path={MENU_PATH} schema={menuSchema} />
    </Page>
  );
}

export function ChannelsTab(): ReactNode {
  const [location] = useLocation();
  const { data, error } = useConnections();
  const open = messagingChannels.find((channel) => location === `/${channel}`);
  if (!open && location !== '/menus') return <Redirect replace to={`/${messagingChannels[0]}`} />;
  const connectionOf = (wanted: string) => data?.connections.find(({ channel }) => channel === wanted);

  const list = (
    <>
      {messagingChannels.map((channel) => {
        const connection = connectionOf(channel);
        return (
          <ListItem
            key={channel}
            href={`/${channel}`}
            icon={guides[channel].icon}
            selected={channel === open}
            trailing={connection && <StatusBadge status={connection.status} />}
          >
            {channelNames[channel]}
          </ListItem>
        );
      })}
      <ListHeading>For all of them</ListHeading>
      <ListItem href="/menus" icon={Menu} selected={!open}>
        Menus and commands
      </ListItem>
    </>
  );
  const unread = error ? (
    <Notice tone="bad" title="The connections cannot be read" className="m-5">
      {error.message}
    </Notice>
  ) : (
    <Loading />
  );
  return (
    <ListLayout title="Messaging apps" list={list}>
      {!open && <MenusPage />}
      {open &&
        (data ? (
          <ChannelPage
            key={open}
            channel={open}
            connection={connectionOf(open)}
            publicUrl={data.public_url}
          />
        ) : (
          unread
        ))}
    </ListLayout>
  );
}
