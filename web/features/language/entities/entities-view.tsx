import { ownEntityTypes } from '@repartee/shared/nlu/catalog';
import { builtInType, builtInTypes } from '@repartee/shared/nlu/entity-types';
import { Pencil, Plus, Sparkles, Tag, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { EmptyState } from '../../../kit/ui/empty-state';
import { ListHeading, ListItem, ListLayout } from '../../../kit/ui/layout';
import { MenuItem, MoreMenu } from '../../../kit/ui/menu';
import { hrefOf, useSelection } from '../selection';
import { askToDeleteEntity, askToRenameEntity, createEntity } from './entity-actions';
import { EntityPanel } from './entity-panel';

export function EntitiesView(): ReactNode {
  const { locale, name = '' } = useSelection();
  const types = ownEntityTypes(useBot());
  const open = types.includes(name) || builtInType(name) ? name : types[0];
  const create = (): Promise<void> => createEntity(locale);
  const item = (type: string, menu?: ReactNode): ReactNode => (
    <ListItem
      key={type}
      href={hrefOf('entities', { locale, name: type })}
      selected={type === open}
      icon={menu ? Tag : Sparkles}
      menu={menu}
    >
      {type}
    </ListItem>
  );
  const list = (
    <>
      {types.map((type) =>
        item(
          type,
          <MoreMenu needs="editor" label={`Actions for the entity ${type}`}>
            <MenuItem icon={Pencil} onSelect={() => askToRenameEntity(locale, type)}>
              Rename
            </MenuItem>
            <MenuItem icon={Trash2} danger onSelect={() => askToDeleteEntity(locale, type)}>
              Delete
            </MenuItem>
          </MoreMenu>,
        ),
      )}
      <ListHeading>Built in</ListHeading>
      {Object.keys(builtInTypes).map((type) => item(type))}
    </>
  );
  return (
    <ListLayout
      title="Entities"
      list={list}
      actions={
        <Button needs="editor" size="sm" icon={Plus} aria-label="New entity" onClick={create}>
          New
        </Button>
      }
    >
      {open ? (
        <EntityPanel key={open} locale={locale} type={open} />
      ) : (
        <EmptyState
          icon={Tag}
          title="Pick values out of messages"
          action={
            <Button needs="editor" variant="primary" icon={Plus} onClick={create}>
              Create an entity
            </Button>
          }
        >
          An entity is a kind of value, such as a city or an order number. List its values, give a pattern, or
          mark it in the examples. Dates, numbers and the other built-in types need nothing.
        </EmptyState>
      )}
    </ListLayout>
  );
}
