import {
  describeFailure,
  type Release,
  type ReleaseList,
  rollbackTarget,
} from '@repartee/shared/releases/release';
import { PowerOff, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCan } from '../../../kit/ui/actor';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { dateAndTime } from '../../../kit/ui/format';
import { PanelHeader, Section } from '../../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../../kit/ui/menu';
import { Notice } from '../../../kit/ui/notice';
import { makeLive, takeOffline } from './actions';
import { Comparison } from './comparison';
import { NextSteps } from './next-steps';
import { Page } from './page';
import { Findings, VerdictBadges } from './verdict-view';

export function ReleaseView({ list, release }: { list: ReleaseList; release: Release }): ReactNode {
  const { number, author, created, note, override } = release;
  const [isEditor, isOwner] = [useCan('editor'), useCan('owner')];
  const isLive = number === list.live;
  const target = isLive ? rollbackTarget(list) : number;
  const actions = (
    <>
      {isEditor && target && (
        <Button size="sm" icon={isLive ? Undo2 : undefined} onClick={() => makeLive(target, list.live)}>
          {target < (list.live ?? 0) ? `Roll back to release ${target}` : `Make release ${target} live`}
        </Button>
      )}
      {isOwner && isLive && (
        <MoreMenu label={`Actions for release ${number}`}>
          <MenuItem icon={PowerOff} danger onSelect={takeOffline}>
            Take the bot offline
          </MenuItem>
        </MoreMenu>
      )}
    </>
  );
  return (
    <>
      <PanelHeader title={`Release ${number}`} actions={actions}>
        {isLive && <Badge tone="good">Live</Badge>}
      </PanelHeader>
      <Page list={list}>
        <div className="flex flex-col gap-1">
          {note && (
            <p dir="auto" className="wrap-anywhere whitespace-pre-wrap font-medium text-lg">
              {note}
            </p>
          )}
          <p className="text-muted">
            Published by {author} on {dateAndTime(created)}
          </p>
        </div>
        {isLive && <NextSteps />}
        <Section title="Check and tests" actions={<VerdictBadges verdict={release} />}>
          {override && (
            <Notice tone="warn" title={`${author} published it with ${describeFailure(release)}`}>
              {override}
            </Notice>
          )}
          <Findings verdict={release} />
        </Section>
        <Comparison list={list} to={number} usual={number > 1 ? number - 1 : undefined} />
      </Page>
    </>
  );
}
