import { tableOfContents } from '@repartee/shared/prompts/sections/contents';
import { usedBy } from '@repartee/shared/prompts/used-by';
import { ListTree } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useBot } from '../../kit/bot/store';
import { promptAddress } from '../../kit/nav/addresses/prompts';
import { goTo } from '../../kit/nav/places';
import { UsedBy } from '../../kit/nav/used-by';
import { Badge } from '../../kit/ui/badge';
import { IconButton } from '../../kit/ui/button';
import { ListHeading, ListItem } from '../../kit/ui/layout';
import { Popover } from '../../kit/ui/popover';
import { type Source, useCompiled } from './source';

/** What a prompt reads, how it is built, and what uses it. */
export function Outline({ source }: { source: Source }): ReactNode {
  return (
    <Popover
      label="Outline"
      align="end"
      className="flex w-64 flex-col gap-px p-2 *:shrink-0"
      trigger={<IconButton icon={ListTree} label="Outline and uses" />}
    >
      <PromptOutline source={source} />
      <Users name={source.name} />
    </Popover>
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
