import { DEFAULT_LABEL, DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { labelsOn } from '@repartee/shared/prompts/reference';
import type { ReactNode } from 'react';
import { Badge } from '../../kit/ui/badge';

export function VersionBadges({ entry, version }: { entry: PromptEntry; version: string }): ReactNode {
  if (version === DRAFT) return entry.draft && <Badge tone="warn">edited</Badge>;
  return labelsOn(entry, version).map(({ label, share }) => (
    <Badge key={label} tone={label === DEFAULT_LABEL ? 'good' : 'info'}>
      {label}
      {share < 1 && ` ${Math.round(share * 100)}%`}
    </Badge>
  ));
}
