import { DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import { libraryOf, type PromptEntry } from '@repartee/shared/prompts/library';
import { tableOfContents } from '@repartee/shared/prompts/sections/contents';
import { usedBy } from '@repartee/shared/prompts/used-by';
import { Fragment, type ReactNode, useMemo } from 'react';
import { useBot, useFiles } from '../../kit/bot/store';
import { type PromptView, promptAddress } from '../../kit/nav/addresses/prompts';
import { goTo } from '../../kit/nav/places';
import { query } from '../../kit/nav/urls';
import { UsedBy } from '../../kit/nav/used-by';
import { Badge } from '../../kit/ui/badge';
import { ListHeading, ListItem, ListNote } from '../../kit/ui/layout';
import { type Source, sourceOf, useCompiled } from './source';
import { VersionBadges } from './version-badges';

const VERSIONS_LISTED = 6;

export function PromptList({ open, view }: { open: PromptEntry | undefined; view: PromptView }): ReactNode {
  const names = [...libraryOf(useFiles()).keys()];
  const source = open && sourceOf(open, view.version);
  return (
    <>
      {names.map((name) => (
        <Fragment key={name}>
          <ListItem
            href={`/${encodeURIComponent(name)}${query({ tab: view.tab })}`}
            selected={name === open?.name}
          >
            {name}
          </ListItem>
          {name === open?.name && <Versions entry={open} shown={source?.version} view={view} />}
        </Fragment>
      ))}
      {names.length === 0 && <ListNote>No prompts yet.</ListNote>}
      {source && <PromptOutline key={source.name} source={source} />}
      {open && <Users name={open.name} />}
    </>
  );
}

function Versions({
  entry,
  shown,
  view,
}: {
  entry: PromptEntry;
  shown: string | undefined;
  view: PromptView;
}): ReactNode {
  const href = (to: PromptView): string => `/${encodeURIComponent(entry.name)}${query(to)}`;
  const tab = view.tab === 'history' ? undefined : view.tab;
  const listed = entry.versions
    .filter(({ version }, index) => index < VERSIONS_LISTED || version === shown)
    .map(({ version }) => version);
  return (
    <>
      {[DRAFT, ...listed].map((version) => (
        <ListItem key={version} depth={1} href={href({ tab, version })}>
          <span className="flex items-center gap-1.5 text-sm">
            <span className={version === shown ? 'font-semibold' : 'text-muted'}>{version}</span>
            <VersionBadges entry={entry} version={version} />
          </span>
        </ListItem>
      ))}
      {listed.length < entry.versions.length && (
        <ListItem depth={1} href={href({ tab: 'history' })}>
          <span className="text-muted text-sm">{entry.versions.length - listed.length} older</span>
        </ListItem>
      )}
    </>
  );
}

/** The variables, flags and outline of the version that is shown. */
function PromptOutline({ source: { name, version, text }, source }: { source: Source }): ReactNode {
  const { variables = [], flags = [] } = useCompiled(source).compiled ?? {};
  const sections = useMemo(() => tableOfContents(text), [text]);
  const show = (line: number): void => goTo(promptAddress(name, { version, line }));
  const chips = (
    heading: string,
    inputs: { name: string; line: number }[],
    tone: 'accent' | 'info',
  ): ReactNode =>
    inputs.length > 0 && (
      <>
        <ListHeading>{heading}</ListHeading>
        <ul aria-label={heading} className="flex flex-wrap gap-x-1 px-2">
          {inputs.map((input) => (
            <li key={input.name} className="max-w-full">
              <button
                type="button"
                className="flex h-6 max-w-full items-center rounded"
                onClick={() => show(input.line)}
              >
                <Badge tone={tone}>{input.name}</Badge>
              </button>
            </li>
          ))}
        </ul>
      </>
    );
  return (
    <>
      {chips('Variables', variables, 'accent')}
      {chips('Flags', flags, 'info')}
      {sections.length > 0 && <ListHeading>Outline</ListHeading>}
      {sections.map(({ kind, heading, tagName, depth, startLine, from }) => (
        <ListItem key={from} depth={depth} onClick={() => show(startLine)}>
          <span className="text-sm">{kind === 'xml' ? `<${tagName}>` : heading}</span>
        </ListItem>
      ))}
    </>
  );
}

function Users({ name }: { name: string }): ReactNode {
  const bot = useBot();
  const uses = useMemo(
    () => usedBy(bot, name).map((use) => ({ ...use, note: use.reference.slice(name.length) })),
    [bot, name],
  );
  return <UsedBy uses={uses} firstStep="On the Flow screen, choose it in a model action." />;
}
