import { sourceOf } from '@repartee/shared/authoring/edit/raw';
import type { Card } from '@repartee/shared/bot/graph/cards';
import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { useSearch } from 'wouter/use-browser-location';
import { getBot, useBot } from '../../../kit/bot/store';
import { FileEditor } from '../../../kit/editor/file-editor';
import { wordsOf } from '../../../kit/forms/binding';
import { FIRST_INPUT } from '../../../kit/forms/sortable';
import { readFlowAddress } from '../../../kit/nav/addresses/flow';
import { IconButton } from '../../../kit/ui/button';
import { PanelBody, PanelHeader } from '../../../kit/ui/layout';
import { Tabs } from '../../../kit/ui/tabs';
import { nounOf } from '../commands/rows';
import { topStepOf } from '../commands/steps';
import { brokenFilesOf } from '../drawn-bot';
import { focusCanvas, type Selection, select, showTab, useMarks } from '../selection';
import { CardForm } from './card-form';
import { RowForm } from './row-form';
import { SelectionMenu } from './selection-menu';
import { StepForm, StepMenu } from './step-form';

const tabs = [
  { value: 'form', label: 'Form' },
  { value: 'yaml', label: 'YAML' },
] as const;

const narrowEditor = {
  folding: false,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 6,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  fontSize: 12,
} as const;

function close(): void {
  select(undefined);
  focusCanvas();
}

function onKeyDown({ key, defaultPrevented, target, currentTarget }: KeyboardEvent): void {
  if (key === 'Escape' && !defaultPrevented && target instanceof Node && currentTarget.contains(target))
    focusCanvas();
}

export function Inspector({ selection, card }: { selection: Selection; card: Card }): ReactNode {
  const isBroken = brokenFilesOf(useBot()).has(card.place.file);
  const row = selection.row?.kind === 'script' ? undefined : selection.row;
  const tab = isBroken ? 'yaml' : selection.tab;
  // Otherwise the editor would give way to the form at the keystroke that mends the file.
  useEffect(() => {
    if (isBroken) showTab('yaml');
  }, [isBroken]);

  const ownTitle = row ? `${wordsOf(nounOf(row))} in ${card.name}` : `${wordsOf(card.kind)} ${card.name}`;
  const [{ drawn }, step] = [selection, topStepOf(selection)];
  const title = drawn?.row ? drawn.title : ownTitle;
  const actions = (
    <div className="flex items-center gap-0.5">
      <Tabs aria-label="View" value={tab} tabs={isBroken ? tabs.slice(1) : tabs} onChange={showTab} />
      {drawn && step ? <StepMenu {...{ drawn, step }} /> : <SelectionMenu {...{ card, row }} />}
      <IconButton icon={X} size="sm" label="Close the inspector" onClick={close} />
    </div>
  );
  return (
    <section aria-label="Inspector" className="flex min-h-0 flex-1 flex-col" onKeyDown={onKeyDown}>
      <PanelHeader title={<span title={title}>{title}</span>} actions={actions} className="gap-1 pr-2" />
      {tab === 'yaml' ? (
        <Yaml file={card.place.file} />
      ) : (
        <FormBody key={row || card.kind === 'script' ? `${card.id} ${row?.id}` : card.kind}>
          {drawn && step ? (
            <StepForm {...{ drawn, step }} />
          ) : row ? (
            <RowForm {...{ card, row }} />
          ) : (
            <CardForm card={card} />
          )}
        </FormBody>
      )}
    </section>
  );
}

function Yaml({ file }: { file: string }): ReactNode {
  const search = useSearch();
  // Worked out once for each selection: following the line as the text is edited would move the cursor.
  const line = useMemo(() => {
    const address = readFlowAddress(search);
    const source = sourceOf(getBot(), file);
    return (
      address.line ?? (source?.data === undefined ? source?.problems[0]?.line : source.lineOf(address.path))
    );
  }, [search, file]);
  return <FileEditor path={file} line={line} options={narrowEditor} />;
}

/** Scrolls to the action that the URL points into, and takes the focus when asked to. */
function FormBody({ children }: { children: ReactNode }): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const search = useSearch();
  const wantsFocus = useMarks((marks) => marks.wantsFocus);

  useEffect(() => {
    const path = `${readFlowAddress(search).path.join('/')}/`;
    const items = [...(body.current?.querySelectorAll<HTMLElement>('[data-path]') ?? [])];
    const item = items.findLast(({ dataset }) => path.startsWith(`${dataset.path}/`));
    item?.scrollIntoView({ block: item.offsetHeight > innerHeight / 2 ? 'start' : 'nearest' });
    item?.setAttribute('data-pointed', '');
    return () => item?.removeAttribute('data-pointed');
  }, [search]);

  useEffect(() => {
    const panel = body.current;
    if (!wantsFocus || !panel) return;
    const focusFirst = () => {
      const within = panel.querySelector('[data-pointed]') ?? panel;
      const control = within.querySelector<HTMLElement>(`${FIRST_INPUT}, [data-add-action]`);
      const isFree = document.activeElement === panel;
      if (isFree) control?.focus();
      if (control || !isFree) useMarks.setState({ wantsFocus: false });
    };
    panel.focus();
    focusFirst();
    // Some forms are fetched when they are first shown.
    const arrivals = new MutationObserver(focusFirst);
    arrivals.observe(panel, { childList: true, subtree: true });
    return () => arrivals.disconnect();
  }, [wantsFocus]);

  return (
    <PanelBody ref={body} className="flex flex-col gap-4 pb-10 *:shrink-0">
      {children}
    </PanelBody>
  );
}
