import type { Bot } from '@repartee/shared/bot/bot';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { flatten, summarizeRow, withLabels } from '@repartee/shared/bot/graph/summary';
import type { Place } from '@repartee/shared/bot/problem';
import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { getBot } from '../../../kit/bot/store';
import { Picker, type PickerItem } from '../../../kit/forms/pickers/picker';
import { IconButton } from '../../../kit/ui/button';
import { drawnCardsOf } from '../drawing/cards';
import { describeRow } from '../drawing/row-line';
import { drawnBot } from '../drawn-bot';
import { focusCanvas, select } from '../selection';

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
  const showing = (place: Place) => () => {
    select(place);
    focusCanvas();
  };
  const wordsOf = (row: CardRow) => withLabels(bot, [...kindWordsOf(row), ...textsIn(row.actions)].join(' '));
  const cards = [...drawnCardsOf(bot).values()];
  return [
    ...cards.map(({ title, folder, card, row, place }) => ({
      label: title,
      group: 'Cards',
      hint: [folder, row && withLabels(bot, summarizeRow(row).text)].filter(Boolean).join(' · '),
      keywords: `${card.name} ${row ? wordsOf(row) : ''}`,
      pick: showing(place),
    })),
    ...cards.flatMap(({ card, lines }) =>
      lines.flatMap((line) =>
        line.kind === 'row'
          ? {
              label: describeRow(line.row),
              group: 'Rows',
              hint: [card.name, line.summary].filter(Boolean).join(' · '),
              keywords: `${line.tag} ${line.outlet ? wordsOf(line.row) : ''}`,
              pick: showing(line.place),
            }
          : [],
      ),
    ),
  ];
}

export function SearchButton(): ReactNode {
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
