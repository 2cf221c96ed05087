import { guessCard } from '@repartee/shared/authoring/edit/table-card';
import { variablesOf } from '@repartee/shared/authoring/names/variables';
import { actionKinds } from '@repartee/shared/bot/actions/table';
import { findTableFile } from '@repartee/shared/bot/tables';
import { readableTable } from '@repartee/shared/bot/typed-tables';
import { previewCards } from '@repartee/shared/dialogue/tables/preview-cards';
import { isRecord } from '@repartee/shared/json';
import { Table2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { getBot, useBot } from '../../bot/store';
import { mediaSrc } from '../../chat/media-src';
import { goToPlace } from '../../nav/places';
import { Button } from '../../ui/button';
import { count } from '../../ui/format';
import { AddButton } from '../add-button';
import { type Binding, itemOf, itemsOf, recordOf } from '../binding';
import { Fields } from '../controls/object';
import { Control, type OwnFieldsProps } from '../form-context';
import { memberAt } from '../questions/member';
import { MissingPictures } from './missing-pictures';
import { TableChooser } from './table-chooser';

const ROW_KEYS = ['table', 'where', 'sort', 'limit', 'into'];

function freeVariable(): string {
  const taken = variablesOf(getBot());
  let name = 'chosen';
  for (let copy = 2; taken.includes(name); copy++) name = `chosen_${copy}`;
  return name;
}

/** The carousel over another table. Its buttons stay, unless they read the old table's columns. */
function withTable(options: Record<string, unknown>, name: string): Record<string, unknown> {
  const bot = getBot();
  const table = readableTable(bot, findTableFile(bot, name) ?? '');
  if (!table || options.table === name) return { ...options, table: name };
  const { where: _where, sort: _sort, cards, ...rest } = options;
  const [old] = Array.isArray(cards) ? cards : [];
  const buttons = isRecord(old) && Array.isArray(old.buttons) ? old.buttons : [];
  const kept = buttons.filter((button) => !/\brow\b/.test(JSON.stringify(button)));
  return {
    ...rest,
    table: name,
    into: rest.into ?? freeVariable(),
    cards: [{ ...guessCard(table), ...(kept.length > 0 && { buttons: kept }) }],
  };
}

export function CarouselFields({ field, expanded }: OwnFieldsProps): ReactNode {
  const options = recordOf(field);
  const latest = useRef(field);
  useEffect(() => {
    latest.current = field;
  });
  const choose = (name: unknown) =>
    latest.current.set(
      typeof name === 'string' ? withTable(recordOf(latest.current), name) : { cards: options.cards },
    );
  const cards = memberAt(field, 'cards');
  if (options.table === '') return <TableChooser onChoose={choose} />;
  if (options.table === undefined) {
    const isBlank = itemsOf(cards).every((card) => isRecord(card) && !card.title);
    return (
      <>
        {isBlank && (
          <AddButton icon={Table2} onClick={() => field.set({ ...options, table: '' })}>
            Make the cards from a table
          </AddButton>
        )}
        <Fields field={field} omit={ROW_KEYS} bare={['cards']} expanded={expanded} />
      </>
    );
  }
  const table = memberAt(field, 'table', { help: undefined, optional: false });
  return (
    <>
      <Control field={{ ...table, set: choose }} />
      <Preview field={field} />
      <Control field={memberAt(field, 'where')} />
      {itemsOf(cards).length === 1 && cards.shape.type === 'list' ? (
        <Fields
          field={{ ...itemOf(cards, 0, cards.shape.item), locals: [...field.locals, 'row'] }}
          omit={['each', 'as']}
          expanded={expanded}
        />
      ) : (
        <Control field={cards} />
      )}
      <Fields field={field} omit={['table', 'where', 'cards']} expanded={expanded} />
    </>
  );
}

function Preview({ field }: { field: Binding }): ReactNode {
  const bot = useBot();
  const options = actionKinds.carousel.schema.safeParse(field.value).data;
  const file = findTableFile(bot, options?.table ?? '');
  if (!options || !file) return null;
  const { cards, total } = previewCards(bot, options);
  return (
    <>
      <ul aria-label="First cards" className="grid grid-cols-3 gap-1.5 empty:hidden">
        {[...cards.entries()].map(([at, { title, image }]) => (
          <li key={at} className="overflow-hidden rounded-lg border text-center text-sm">
            {mediaSrc(image) && (
              <img
                src={mediaSrc(image)}
                alt=""
                referrerPolicy="no-referrer"
                className="aspect-[1.91] w-full object-cover"
              />
            )}
            <div className="truncate px-1 py-0.5">{title}</div>
          </li>
        ))}
      </ul>
      <div className="-mt-1 flex items-center justify-between text-muted text-sm">
        {count(total, 'card')}
        <Button variant="ghost" size="sm" icon={Table2} onClick={() => goToPlace({ file })}>
          Edit the rows
        </Button>
      </div>
      <MissingPictures path={file} className="px-3 py-3" />
    </>
  );
}
