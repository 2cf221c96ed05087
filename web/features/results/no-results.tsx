import { namedForms } from '@repartee/shared/bot/named-forms';
import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useReleases } from '../../kit/bot/releases';
import { useBotSlice } from '../../kit/bot/store';
import { goTo } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';

const steps = {
  build: {
    title: 'Collect answers with a form',
    text: 'In the flow, press Add a step on a card and choose Form. Each time a visitor starts that form, a row appears here.',
    action: 'Go to Flow',
    address: 'flow',
  },
  publish: {
    title: 'Publish to collect results',
    text: 'Each time a visitor starts a named form of the published bot, a row appears here. Chats in the simulator make none.',
    action: 'Go to Deploy',
    address: 'deploy',
  },
  share: {
    title: 'No results yet',
    text: 'A row appears here as soon as a visitor starts the form, on any channel. If you added the form since the last release, publish again.',
    action: 'Put the bot on a site',
    address: 'deploy/widget',
  },
};

/** Offers the first step that is still missing. */
export function NoResults(): ReactNode {
  const hasForm = useBotSlice((bot) => namedForms(bot).length > 0);
  const isLive = Boolean(useReleases().data?.live);
  const { title, text, action, address } = hasForm ? steps[isLive ? 'share' : 'publish'] : steps.build;
  const button = (
    <Button variant="primary" onClick={() => goTo(address)}>
      {action}
    </Button>
  );
  return (
    <EmptyState icon={Table2} title={title} action={button}>
      {text}
    </EmptyState>
  );
}
