import { DEFAULT_LABEL } from '@repartee/shared/bot/schema/prompt-labels';
import { versionsInUse } from '@repartee/shared/prompts/callers';
import type { PromptEntry, PromptFile } from '@repartee/shared/prompts/library';
import { labelsOn } from '@repartee/shared/prompts/reference';
import { rolledBackRelease } from '@repartee/shared/releases/release';
import { FilePen, GitCompare, History, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useReleases } from '../../../kit/bot/releases';
import { useBot } from '../../../kit/bot/store';
import { promptAddress } from '../../../kit/nav/addresses/prompts';
import { showOverlay } from '../../../kit/nav/panels';
import { goTo } from '../../../kit/nav/places';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { timeAgo } from '../../../kit/ui/format';
import { Card, PageBody, Section } from '../../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../../kit/ui/menu';
import { Notice } from '../../../kit/ui/notice';
import { startDraft } from '../actions';
import { VersionScore } from '../compare/version-score';
import { PromoteDialog } from '../promote/promote-dialog';
import { parametersText } from '../settings-text';
import { metadataOf } from '../source';
import { useLiveVersions, VersionBadges } from '../version-badges';
import { LabelDialog } from './label-dialog';
import { LabelTable } from './label-table';

function VersionCard({
  entry,
  source,
  position,
}: {
  entry: PromptEntry;
  source: PromptFile;
  position: number;
}): ReactNode {
  const { name, versions } = entry;
  const { version } = source;
  const {
    author,
    created,
    description,
    model,
    parameters,
    tags = [],
    changelog = [],
  } = metadataOf(source) ?? {};
  const isDefault = (each: PromptFile): boolean =>
    labelsOn(entry, each.version).some(({ label, share }) => label === DEFAULT_LABEL && share === 1);
  const standing = versions.findIndex(isDefault);
  const isOlder = standing !== -1 && position > standing;
  const previous = versions[position + 1]?.version;
  const facts = [
    author,
    created && !Number.isNaN(Date.parse(created)) ? timeAgo(created) : created,
    model,
    parametersText(parameters),
  ].filter(Boolean);
  const [isPromoting, setPromoting] = useState(false);
  return (
    <li>
      <Card className="flex flex-col gap-1">
        <div className="flex items-center gap-2">
          <button
            type="button"
            className="rounded font-semibold hover:underline"
            onClick={() => goTo(promptAddress(name, { version }))}
          >
            {version}
          </button>
          <VersionBadges entry={entry} version={version} />
          <VersionScore entry={entry} version={version} />
          <span className="mr-auto truncate text-muted text-sm" title={created}>
            {facts.join(' · ')}
          </span>
          {position !== standing && (
            <Button needs="editor" size="sm" onClick={() => setPromoting(true)}>
              {isOlder ? `Roll back to ${version}` : `Promote ${version}`}
            </Button>
          )}
          <MoreMenu label={`Actions for ${version}`}>
            <MenuItem needs="editor" icon={FilePen} onSelect={() => startDraft(entry, source.text)}>
              Start a draft from this
            </MenuItem>
            <MenuItem
              icon={GitCompare}
              disabled={!previous}
              onSelect={() => goTo(promptAddress(name, { tab: 'compare', version, against: previous }))}
            >
              Compare with the one before
            </MenuItem>
            <MenuItem
              icon={GitCompare}
              onSelect={() => goTo(promptAddress(name, { tab: 'compare', against: version }))}
            >
              Compare with the draft
            </MenuItem>
          </MoreMenu>
        </div>
        {description && <p className="text-muted">{description}</p>}
        {changelog.length > 0 && (
          <ul className="list-disc pl-4">
            {[...new Set(changelog)].map((change) => (
              <li key={change}>{change}</li>
            ))}
          </ul>
        )}
        {tags.length > 0 && (
          <div className="mt-1 flex flex-wrap gap-1">
            {[...new Set(tags)].map((tag) => (
              <Badge key={tag}>{tag}</Badge>
            ))}
          </div>
        )}
      </Card>
      {isPromoting && (
        <PromoteDialog
          entry={entry}
          column={{ version }}
          isRollback={isOlder}
          onClose={() => setPromoting(false)}
        />
      )}
    </li>
  );
}

/** Says so while visitors have other versions than the simulator. */
function Unpublished({ name }: { name: string }): ReactNode {
  const live = useLiveVersions(name);
  const next = versionsInUse(useBot(), name);
  const list = useReleases().data;
  if (!live || `${live}` === `${next}`) return null;
  if (list && rolledBackRelease(list) && live.length > 0)
    return (
      <Notice
        tone="warn"
        title={`The bot was rolled back to release ${list.live}, with ${live.join(' or ')}`}
      >
        The draft uses {next.join(' or ')}, so the next publish undoes that rollback. To stay on{' '}
        {live.join(' or ')}, roll back to it here too.
      </Notice>
    );
  const publish = (
    <Button needs="editor" size="sm" onClick={() => showOverlay('publish')}>
      Publish
    </Button>
  );
  return (
    <Notice tone="warn" action={publish}>
      {live.length > 0 ? `Visitors still get ${live.join(' or ')}.` : 'No version is live.'} Publishing brings{' '}
      {next.join(' or ')}.
    </Notice>
  );
}

export function HistoryTab({ entry }: { entry: PromptEntry }): ReactNode {
  const [editing, setEditing] = useState<{ label?: string }>();
  if (entry.versions.length === 0) {
    return (
      <EmptyState icon={History} title="No versions yet">
        Save the draft as a version. It then never changes, so you can compare with it and roll back to it.
      </EmptyState>
    );
  }
  return (
    <PageBody className="gap-8">
      <Unpublished name={entry.name} />
      <Section
        title="Labels"
        description="The simulator follows a label at once. Visitors and applications do once you publish."
        actions={
          <Button needs="editor" size="sm" icon={Plus} onClick={() => setEditing({})}>
            Add a label
          </Button>
        }
      >
        <LabelTable entry={entry} onEdit={(label) => setEditing({ label })} />
      </Section>
      <Section title="Versions">
        <ol aria-label="Versions" className="flex flex-col gap-2">
          {entry.versions.map((source, position) => (
            <VersionCard key={source.version} entry={entry} source={source} position={position} />
          ))}
        </ol>
      </Section>
      {editing && <LabelDialog entry={entry} label={editing.label} onClose={() => setEditing(undefined)} />}
    </PageBody>
  );
}
