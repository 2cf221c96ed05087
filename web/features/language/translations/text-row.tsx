import { setTranslations } from '@repartee/shared/authoring/translation/edit';
import { VARIANT_MARK } from '@repartee/shared/authoring/translation/grid';
import { idOf, type TextRow } from '@repartee/shared/authoring/translation/rows';
import type { Channel } from '@repartee/shared/bot/platforms/table';
import { languageName } from '@repartee/shared/bot/translation/languages';
import { translationsFileOf } from '@repartee/shared/bot/translation/lookup';
import { splitCode } from '@repartee/shared/bot/translation/variables';
import { type ReactNode, useRef } from 'react';
import { getBot } from '../../../kit/bot/store';
import { goToPlace } from '../../../kit/nav/places';
import { Badge } from '../../../kit/ui/badge';
import { Button } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { Textarea } from '../../../kit/ui/input';
import { change, useDraft } from '../change';
import { LabelName } from './labels';
import { cellStyle, WordingCell } from './wording-cell';

interface RowProps {
  row: TextRow;
  locale: string;
  autoFocus: boolean;
}

/** A text whose code shows as chips. A click on one puts it into the translation, so that nobody has to type it. */
function Source({ text, onInsert }: { text: string; onInsert(code: string): void }): ReactNode {
  return (
    <p dir="auto" className="wrap-anywhere whitespace-pre-wrap py-1">
      {[...splitCode(text).entries()].map(([at, part]) =>
        at % 2 ? (
          <button
            key={at}
            type="button"
            tabIndex={-1}
            title="Put this into the translation"
            className="rounded bg-accent-soft px-1 text-left font-mono text-accent-ink text-sm"
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => onInsert(part)}
          >
            {part}
          </button>
        ) : (
          part
        ),
      )}
    </p>
  );
}

function Remark({ row: { status, fault, home }, onConfirm }: { row: TextRow; onConfirm(): void }): ReactNode {
  if (fault) return <p className="px-1.5 text-bad text-sm">{fault} It is not used until that is mended.</p>;
  if (status !== 'stale' && status !== 'draft') return null;
  const isStale = status === 'stale';
  return (
    <div className="flex items-center gap-2 py-0.5 pl-1.5 text-muted text-sm">
      <Badge tone={isStale ? 'warn' : 'info'}>{isStale ? 'Stale' : 'Draft'}</Badge>
      <span className="wrap-anywhere flex-1">
        {isStale && home.kind === 'file' ? `Translated from “${home.entry?.source}”` : 'By a model'}
      </span>
      <Button needs="editor" size="sm" onClick={onConfirm}>
        {isStale ? 'Still right' : 'Approve'}
      </Button>
    </div>
  );
}

export function TextRowView({ row, locale, autoFocus }: RowProps): ReactNode {
  const { role, source, status, place } = row;
  const id = idOf(row);
  const box = useRef<HTMLTextAreaElement>(null);
  const save = (text: string) =>
    change(
      'Translate',
      (bot) => setTranslations(bot, locale, new Map([[id, text]])),
      `translate ${locale} ${id}`,
    );
  const draft = useDraft(row.text, translationsFileOf(getBot(), locale).path, save);
  function insert(code: string): void {
    if (!box.current) return;
    const { value, selectionStart, selectionEnd } = box.current;
    const [start, end] =
      document.activeElement === box.current ? [selectionStart, selectionEnd] : [value.length, value.length];
    box.current.setRangeText(code, start, end, 'end');
    box.current.focus();
    draft.type(box.current.value);
  }
  return (
    <tr data-row={id}>
      <th scope="row" className="py-2! align-top font-normal text-muted text-sm">
        {place ? (
          <button
            type="button"
            tabIndex={-1}
            title="Show where it stands"
            className="text-left hover:underline"
            onClick={() => goToPlace(place)}
          >
            {role}
          </button>
        ) : (
          role
        )}
      </th>
      <td className="py-1! align-top">
        <Source text={source} onInsert={insert} />
      </td>
      <td data-translation className="px-2! py-1! align-top">
        <Textarea
          ref={box}
          aria-label={`${source} in ${languageName(locale)}`}
          aria-invalid={row.fault ? true : undefined}
          autoFocus={autoFocus}
          placeholder={row.standIn ?? (status === 'optional' ? 'Optional' : 'Missing')}
          dir="auto"
          lang={locale}
          className={cn(cellStyle, status === 'missing' && 'bg-warn-soft placeholder:text-warn')}
          style={{ minHeight: 28 }}
          value={draft.value}
          onChange={(event) => draft.type(event.target.value)}
          onBlur={draft.finish}
        />
        <Remark row={row} onConfirm={() => save(row.text)} />
      </td>
    </tr>
  );
}

interface LabelRowProps extends RowProps {
  name: string;
  channel: Channel | undefined;
  onChannel(channel: Channel): void;
}

/** A label has no other place to be written, so its own language is edited here too. */
export function LabelRowView({ row, locale, name, channel, autoFocus, onChannel }: LabelRowProps): ReactNode {
  const { language } = getBot().settings;
  const wording = (of: string, text: string) => ({
    name,
    channel,
    locale: of,
    variants: text.split(VARIANT_MARK).filter(Boolean),
  });
  return (
    <tr data-row={idOf(row)} className="group" onFocus={() => channel && onChannel(channel)}>
      <th scope="row" className="py-2! align-top font-normal text-sm">
        {channel ? (
          <span className="text-muted">{row.role}</span>
        ) : (
          <LabelName name={name} onChannel={onChannel} />
        )}
      </th>
      <td className="px-2! py-1! align-top">
        <WordingCell wording={wording(language, row.source)} autoFocus={autoFocus && !row.source} />
      </td>
      {locale !== language && (
        <td data-translation className="px-2! py-1! align-top">
          <WordingCell wording={wording(locale, row.text)} autoFocus={autoFocus && row.source !== ''} />
          {row.fault?.startsWith('It lacks') && <p className="px-1.5 text-bad text-sm">{row.fault}</p>}
        </td>
      )}
    </tr>
  );
}
