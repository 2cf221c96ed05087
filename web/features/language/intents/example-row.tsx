import {
  deleteExamples,
  type IntentPlace,
  moveExample,
  setExample,
} from '@repartee/shared/authoring/edit/examples';
import { nluFileOf } from '@repartee/shared/nlu/catalog';
import {
  type Example,
  labelOf,
  overlap,
  parseExample,
  withMark,
  withText,
} from '@repartee/shared/nlu/example';
import { type Span, trimSpan } from '@repartee/shared/text/span';
import { CornerUpRight, Trash2 } from 'lucide-react';
import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import { isPlainEnter } from '../../../browser/keys';
import { getBot } from '../../../kit/bot/store';
import { Badge } from '../../../kit/ui/badge';
import { IconButton } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { change, changeAndTell, useDraft } from '../change';
import { MarkedText, toneOf } from '../marked-text';
import { IntentPicker } from '../teaching';
import { MarkBar } from './mark-bar';

interface ExampleRowProps extends IntentPlace {
  index: number;
  source: string;
  /** True when a link led to this example. */
  isSought: boolean;
}

const TEXT = 'wrap-anywhere col-start-1 row-start-1 whitespace-pre-wrap px-1.5 py-1 [word-spacing:1.5px]';

export const ExampleRow = memo(function ExampleRow({
  locale,
  intent,
  index,
  source,
  isSought,
}: ExampleRowProps): ReactNode {
  const place = { locale, intent };
  const save = (label: string, next: Example, coalesce?: string): boolean =>
    change(label, (bot) => setExample(bot, place, index, next), coalesce);
  const draft = useDraft<Example>(parseExample(source), nluFileOf(getBot(), locale).path, (next) => {
    if (next.text.trim())
      save('Edit an example', withText(next, next.text.trimEnd()), `example ${locale} ${intent} ${index}`);
  });
  const example = draft.value;
  const [selected, setSelected] = useState<Span>();
  const [isMoving, setMoving] = useState(false);
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    if (isSought) box.current?.focus();
  }, [isSought]);

  function mark(label: string, next: Example): void {
    draft.finish();
    save(label, next);
    box.current?.focus();
    box.current?.setSelectionRange(selected?.end ?? 0, selected?.end ?? 0);
    setSelected(undefined);
  }

  const remove = (): boolean =>
    changeAndTell('Delete an example', 'Example deleted', (bot) => deleteExamples(bot, place, [index]));
  const touched = selected && example.marks.filter((one) => overlap(one, selected));
  return (
    <li
      className={cn('group border-b px-2 py-1 hover:bg-canvas', (selected || isSought) && 'bg-canvas')}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (currentTarget.contains(relatedTarget)) return;
        setSelected(undefined);
        setMoving(false);
      }}
    >
      <div className="flex items-start gap-2">
        {/* The box shows only the caret and the selection; the text under it shows the marks. */}
        <div
          dir="auto"
          className="grid min-w-0 flex-1 rounded-md has-focus:bg-surface has-focus:ring-1 has-focus:ring-accent-ink"
        >
          <div aria-hidden className={TEXT}>
            <MarkedText example={example} />
            {'\u200b'}
          </div>
          <textarea
            ref={box}
            aria-label={`Example ${index + 1}`}
            rows={1}
            lang={locale}
            spellCheck={false}
            className={cn(
              TEXT,
              'relative w-full resize-none overflow-hidden bg-transparent text-transparent caret-ink outline-none selection:bg-accent/25',
            )}
            value={example.text}
            onChange={({ target }) => draft.type(withText(example, target.value.replaceAll('\n', ' ')))}
            onSelect={({ currentTarget: { selectionStart: start, selectionEnd: end, value } }) => {
              const span = trimSpan(value, { start, end });
              setSelected(span.start < span.end ? span : undefined);
            }}
            onKeyDown={(event) => {
              if (!isPlainEnter(event)) return;
              event.preventDefault();
              event.currentTarget.blur();
            }}
            onBlur={() => {
              draft.finish();
              if (!example.text.trim() && source.trim()) remove();
            }}
          />
        </div>
        <div className="flex max-w-[45%] flex-wrap justify-end gap-1 pt-1">
          {example.marks.map((one) => (
            <button
              key={one.start}
              type="button"
              aria-label={`Change the mark ${labelOf(one)} on ${example.text.slice(one.start, one.end)}`}
              className="-my-0.5 flex min-h-6 max-w-full items-center rounded"
              onClick={({ currentTarget }) => {
                currentTarget.focus();
                setSelected(one);
              }}
            >
              <Badge tone={toneOf(one)}>{labelOf(one)}</Badge>
            </button>
          ))}
        </div>
        {isMoving && (
          <IntentPicker
            autoFocus
            label="Move to"
            onPick={(to) => {
              setMoving(false);
              changeAndTell('Move an example', `Moved to ${to}`, (bot) => moveExample(bot, place, index, to));
            }}
          />
        )}
        <div className="flex pt-0.5 opacity-0 group-focus-within:opacity-100 group-hover:opacity-100">
          <IconButton
            needs="editor"
            icon={CornerUpRight}
            label="Move to another intent"
            size="sm"
            onClick={() => setMoving(!isMoving)}
          />
          <IconButton needs="editor" icon={Trash2} label="Delete the example" size="sm" onClick={remove} />
        </div>
      </div>
      {selected && (
        <MarkBar
          {...place}
          words={example.text.slice(selected.start, selected.end)}
          onMark={(type, role) =>
            mark(
              'Mark an entity',
              withMark(example, { start: selected.start, end: selected.end, type, role }),
            )
          }
          onRemove={
            touched?.length
              ? () =>
                  mark('Remove a mark', {
                    ...example,
                    marks: example.marks.filter((one) => !touched.includes(one)),
                  })
              : undefined
          }
        />
      )}
    </li>
  );
});
