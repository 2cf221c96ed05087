import { setTranslations } from '@repartee/shared/authoring/translation/edit';
import { idOf, needsWork, type TextRow } from '@repartee/shared/authoring/translation/rows';
import { readPaste } from '@repartee/shared/authoring/translation/sheet';
import type { Channel } from '@repartee/shared/bot/platforms/table';
import { languageName } from '@repartee/shared/bot/translation/languages';
import { groupBy } from '@repartee/shared/group-by';
import type { ClipboardEvent, KeyboardEvent, ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { Badge } from '../../../kit/ui/badge';
import { count } from '../../../kit/ui/format';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { Table } from '../../../kit/ui/table';
import { toast } from '../../../kit/ui/toast';
import { changeAndTell } from '../change';
import { LabelRowView, TextRowView } from './text-row';

const CELL = '[data-translation] textarea';

interface GridProps {
  rows: TextRow[];
  /** Those that the filters let through. */
  matching: TextRow[];
  locale: string;
  /** The id of the row that takes the focus. */
  focused: string | undefined;
  onChannel(name: string, channel: Channel): void;
}

/** Enter goes down the column; the arrows do so from the edge of a text. */
function stepFor({ key, shiftKey, nativeEvent }: KeyboardEvent, box: HTMLTextAreaElement): number {
  if (nativeEvent.isComposing) return 0;
  if (key === 'Enter') return shiftKey ? 0 : 1;
  if (shiftKey) return 0;
  if (key === 'ArrowDown' && box.selectionStart === box.value.length) return 1;
  return key === 'ArrowUp' && box.selectionStart === 0 ? -1 : 0;
}

function Progress({ rows }: { rows: TextRow[] }): ReactNode {
  const kinds = [...groupBy(rows.filter(needsWork), ({ status }) => status)];
  if (kinds.length === 0) return <Badge tone="good">complete</Badge>;
  return kinds.map(([status, { length }]) => (
    <Badge key={status} tone={status === 'faulty' ? 'bad' : 'warn'}>
      {length} {status}
    </Badge>
  ));
}

export function Grid({ rows, matching, locale, focused, onChannel }: GridProps): ReactNode {
  const language = useBotSlice((bot) => bot.settings.language);
  const paged = usePaged(matching, Math.max(100, matching.findIndex((row) => idOf(row) === focused) + 1));

  function move(event: KeyboardEvent<HTMLTableElement>): void {
    const box = event.target;
    const step = box instanceof HTMLTextAreaElement && box.matches(CELL) ? stepFor(event, box) : 0;
    if (step === 0) return;
    event.preventDefault();
    const cells = [...event.currentTarget.querySelectorAll<HTMLTextAreaElement>(CELL)];
    const next = cells.indexOf(box as HTMLTextAreaElement) + step;
    cells[next]?.focus();
    if (next >= cells.length - 1 && paged.left > 0) paged.more();
  }

  function paste(event: ClipboardEvent): void {
    const id = (event.target as Element).closest('[data-translation]')?.parentElement?.dataset.row;
    const at = matching.findIndex((row) => idOf(row) === id);
    const texts =
      at < 0 ? undefined : readPaste(event.clipboardData.getData('text/plain'), matching.slice(at));
    if (!texts) return;
    event.preventDefault();
    if (texts.size === 0) toast('None of the pasted rows is for a text from here down.', { tone: 'info' });
    else
      changeAndTell('Paste translations', `Pasted ${count(texts.size, 'translation')}`, (bot) =>
        setTranslations(bot, locale, texts),
      );
  }

  return (
    <>
      <Table aria-label="Translations" className="min-w-140 table-fixed" onKeyDown={move} onPaste={paste}>
        <thead>
          <tr>
            <th className="w-32">Text</th>
            <th>{languageName(language)}</th>
            {locale !== language && (
              <th>
                <span className="flex items-center gap-2">
                  {languageName(locale)}
                  <Progress rows={rows} />
                </span>
              </th>
            )}
          </tr>
        </thead>
        {[...groupBy(paged.shown, ({ group }) => group)].map(([group, inGroup]) => (
          <tbody key={group}>
            <tr>
              <th
                scope="rowgroup"
                colSpan={locale === language ? 2 : 3}
                className="bg-subtle py-1! font-semibold text-sm"
              >
                {group}
              </th>
            </tr>
            {inGroup.map((row) => {
              const { home } = row;
              const props = { row, locale, autoFocus: idOf(row) === focused };
              return home.kind === 'label' && group === 'Labels' ? (
                <LabelRowView
                  key={idOf(row)}
                  {...props}
                  name={home.name}
                  channel={home.channel}
                  onChannel={(channel) => onChannel(home.name, channel)}
                />
              ) : (
                <TextRowView key={idOf(row)} {...props} />
              );
            })}
          </tbody>
        ))}
      </Table>
      <ShowMore paged={paged} />
    </>
  );
}
