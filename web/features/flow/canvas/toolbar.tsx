import type { Bot } from '@repartee/shared/bot/bot';
import { cardsOf } from '@repartee/shared/bot/graph/cards';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { flatten, summarizeRow, withLabels } from '@repartee/shared/bot/graph/summary';
import { useViewportStore } from '@xyflow/react';
import { BookOpen, Box, Maximize, MessagesSquare, Minus, Network, Plus, Search } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { getBot } from '../../../kit/bot/store';
import { Picker, type PickerItem } from '../../../kit/forms/pickers/picker';
import { useCommands } from '../../../kit/nav/palette-commands';
import { Button, IconButton } from '../../../kit/ui/button';
import { TrafficButton } from '../../insights/traffic-button';
import { CoverageButton } from '../../tests/coverage-button';
import { addCard, tidyUp } from '../commands/cards';
import { drawnBot } from '../drawn-bot';
import { focusCanvas, select } from '../selection';
import { fitAll, resetZoom, zoomBy } from './camera';
import { cardKinds } from './card-view';
import { ZOOM_STEP } from './keys';
import { describeRow } from './row-view';

const newScript = () => addCard('script', { inside: getBot().start });

const commands = [
  { title: 'New context', icon: Box, run: () => addCard('context') },
  { title: 'New story', icon: BookOpen, run: () => addCard('story') },
  { title: 'New reply script', icon: MessagesSquare, run: newScript },
  { title: 'Tidy up the canvas', icon: Network, run: tidyUp },
  { title: 'Fit the canvas to the view', icon: Maximize, run: fitAll },
];

function textsIn(value: unknown): string[] {
  return typeof value === 'object' && value !== null
    ? Object.values(value).flatMap(textsIn)
    : [String(value)];
}

/** What people call a row that its texts do not say. */
function kindWordsOf({ trigger, actions }: CardRow): string[] {
  const asks = flatten(actions).some(({ kind }) => kind === 'form' || kind === 'question');
  return [...(trigger === 'chat_opened' ? ['welcome greeting'] : []), ...(asks ? ['form questions'] : [])];
}

/** Every card and row, found by its name or by any text in its actions. */
function searchItems(bot: Bot): PickerItem[] {
  const cards = [...cardsOf(bot).values()];
  const showing = (place: Parameters<typeof select>[0]) => () => {
    select(place);
    focusCanvas();
  };
  return [
    ...cards.map(({ name, kind, place }) => ({
      label: name,
      group: 'Cards',
      icon: cardKinds[kind].icon,
      pick: showing(place),
    })),
    ...cards.flatMap(({ name, rows }) =>
      rows.map((row) => ({
        label: describeRow(row),
        group: 'Rows',
        hint: [name, withLabels(bot, summarizeRow(row).text)].filter(Boolean).join(' · '),
        keywords: withLabels(bot, [...kindWordsOf(row), ...textsIn(row.actions)].join(' ')),
        pick: showing(row.place),
      })),
    ),
  ];
}

function SearchButton(): ReactNode {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const isInEditor =
        event.target instanceof Element && event.target.closest('.monaco-editor, [role=dialog]');
      if (event.key !== 'f' || !(event.ctrlKey || event.metaKey) || isInEditor) return;
      event.preventDefault();
      setOpen(true);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <Picker
      label="Find a card, block or text"
      items={() => searchItems(drawnBot(getBot()))}
      open={open}
      onOpenChange={setOpen}
    >
      <IconButton
        icon={Search}
        variant="secondary"
        label="Search the canvas"
        keys="Mod+F"
        className="size-8"
      />
    </Picker>
  );
}

export function Toolbar(): ReactNode {
  useCommands(commands);
  return (
    <div className="pointer-events-none absolute inset-x-3 top-3 z-10 flex flex-wrap gap-1.5 *:pointer-events-auto">
      <Button
        needs="editor"
        icon={Plus}
        aria-label="New context"
        className="gap-1 pl-2"
        onClick={() => addCard('context')}
      >
        Context
      </Button>
      <Button
        needs="editor"
        icon={Plus}
        aria-label="New story"
        className="gap-1 pl-2"
        onClick={() => addCard('story')}
      >
        Story
      </Button>
      <Button
        needs="editor"
        icon={Plus}
        aria-label="New reply script"
        className="gap-1 pl-2"
        onClick={newScript}
      >
        Script
      </Button>
      <Button needs="editor" onClick={tidyUp}>
        Tidy up
      </Button>
      <CoverageButton />
      <TrafficButton />
      <SearchButton />
    </div>
  );
}

export function ZoomButtons(): ReactNode {
  const percent = useViewportStore(({ transform }) => Math.round(transform[2] * 100));
  return (
    <div className="absolute bottom-3 left-3 z-10 flex items-center rounded-lg border border-line-strong bg-surface p-0.5 shadow-card">
      <IconButton icon={Minus} size="sm" label="Zoom out" keys="-" onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <Button
        variant="ghost"
        size="sm"
        title="Zoom to 100%"
        className="h-6 w-11 rounded-md px-0 text-ink tabular-nums"
        onClick={resetZoom}
      >
        {percent}%
      </Button>
      <IconButton icon={Plus} size="sm" label="Zoom in" keys="+" onClick={() => zoomBy(ZOOM_STEP)} />
      <Button variant="ghost" size="sm" className="h-6 rounded-md px-2 text-ink" onClick={fitAll}>
        Fit
      </Button>
    </div>
  );
}
