import { resolveScript } from '@repartee/shared/bot/routes';
import type { Shape } from '@repartee/shared/bot/schema/shape';
import { scriptTitle } from '@repartee/shared/bot/scripts';
import { ArrowRight, SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { getBot } from '../../bot/store';
import { cn } from '../../ui/cn';
import { MenuItem } from '../../ui/menu';
import { toneTints } from '../../ui/styles';
import { type Binding, memberOf, recordOf } from '../binding';
import { Control, useForm, useProblemsAt } from '../form-context';
import { ProblemNotes } from '../labelled';
import { PayloadPicker } from '../pickers/payload';
import { DragHandle, ItemMenu } from '../sortable';
import { Fields } from './object';

export function isButton(shape: Shape): boolean {
  return shape.type === 'object' && 'title' in shape.fields && shape.fields.payload?.widget === 'payload';
}

/** A button on one line: its title, and where a click leads. */
export function ButtonRow({ field }: { field: Binding }): ReactNode {
  const [open, setOpen] = useState(false);
  // A button that was just added asks where it leads. An older one with no payload is meant to send its title.
  const [isNew, setNew] = useState(() => !recordOf(field).title);
  const problems = useProblemsAt(field.path, (key) => key === 'title');
  const { route } = useForm();
  const { shape, label } = field;
  if (shape.type !== 'object' || !shape.fields.title || !shape.fields.payload) return null;
  const { title, reply, payload, url, ...rest } = recordOf(field);
  const script = reply
    ? getBot().yaml.script.get(resolveScript(getBot(), route ?? '', String(reply)) ?? '')
    : undefined;
  const leadsTo = script ? scriptTitle(script) : String(reply ?? payload ?? url ?? '');
  const hasMore = Object.keys(rest).length > 0;
  return (
    <fieldset aria-label={label} className="flex min-w-0 flex-col gap-1.5">
      <div className="flex items-start gap-1">
        <div className="flex h-8 items-center">
          <DragHandle name={label} />
        </div>
        <div className="min-w-20 flex-1">
          <Control field={memberOf(field, 'title', shape.fields.title)} bare />
        </div>
        <div className="-mr-1 flex h-8 min-w-0 max-w-[55%] items-center gap-0.5">
          <ArrowRight aria-hidden className="size-3 text-muted" />
          <PayloadPicker field={memberOf(field, 'payload', shape.fields.payload)} button={field}>
            <button
              type="button"
              aria-label={`Leads to ${leadsTo || 'its title, sent as text'}`}
              title={leadsTo}
              className={cn(
                'h-6 min-w-6 truncate rounded-md px-1.5 font-semibold text-xs',
                toneTints[problems.length > 0 ? 'bad' : leadsTo ? 'info' : isNew ? 'accent' : 'neutral'],
              )}
              onClick={() => setNew(false)}
            >
              {leadsTo || (isNew ? 'Leads to…' : 'as text')}
            </button>
          </PayloadPicker>
          <ItemMenu name={label}>
            <MenuItem icon={SlidersHorizontal} onSelect={() => setOpen(!open)}>
              {open ? 'Fewer options' : 'More options'}
            </MenuItem>
          </ItemMenu>
        </div>
      </div>
      {open && (
        <div className="mb-1 ml-1.75 flex flex-col gap-2.5 border-l-2 pl-2.75">
          <Fields field={field} omit={['title']} expanded />
        </div>
      )}
      {!open && hasMore && (
        <button
          type="button"
          className="-my-1 ml-5 h-6 truncate rounded text-left text-muted text-sm hover:text-ink"
          onClick={() => setOpen(true)}
        >
          Also set:{' '}
          {Object.keys(rest)
            .map((key) => shape.fields[key]?.label?.toLowerCase() ?? key)
            .join(', ')}
        </button>
      )}
      {!open && <ProblemNotes problems={problems} />}
    </fieldset>
  );
}
