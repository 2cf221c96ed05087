import { DEFAULT_LABEL } from '@repartee/shared/bot/schema/prompt-labels';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { labelsOn } from '@repartee/shared/prompts/reference';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { useReleases } from '../../kit/bot/releases';
import { botParam, getBotId } from '../../kit/bot/store';
import { Badge } from '../../kit/ui/badge';

/** The versions that visitors get, which are none until the bot is published. */
export function useLiveVersions(name: string): string[] | undefined {
  const live = useReleases().data?.live;
  const param = { ...botParam(), name: encodeURIComponent(name) };
  const { data } = useQuery({
    queryKey: [getBotId(), 'releases', 'prompts', name, live],
    queryFn: () => unwrap(api.releases.bots[':bot'].releases.prompts[':name'].$get({ param })),
    enabled: typeof live === 'number',
  });
  return live === null ? [] : data?.versions;
}

interface BadgesProps {
  entry: PromptEntry;
  version: string;
  /** Leaves out `default` where `live` already says it. */
  short?: boolean;
}

export function VersionBadges({ entry, version, short }: BadgesProps): ReactNode {
  const isLive = useLiveVersions(entry.name)?.includes(version);
  const labels = labelsOn(entry, version).filter(
    ({ label }) => !(short && isLive && label === DEFAULT_LABEL),
  );
  return (
    <>
      {isLive && (
        <Badge tone="good" title="The published bot uses it">
          live
        </Badge>
      )}
      {labels.map(({ label, share }) => (
        <Badge key={label} tone={label === DEFAULT_LABEL ? 'accent' : 'info'}>
          {label}
          {share < 1 && ` ${Math.round(share * 100)}%`}
        </Badge>
      ))}
    </>
  );
}
