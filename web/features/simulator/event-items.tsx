import type { ReactNode } from 'react';
import { MenuItem } from '../../kit/ui/menu';
import { type EventName, eventForms } from './event-forms';

export function EventItems({ onPick }: { onPick(name: EventName): void }): ReactNode {
  return Object.entries(eventForms).map(([name, { title, icon }]) => (
    <MenuItem key={name} icon={icon} onSelect={() => onPick(name as EventName)}>
      {title}
    </MenuItem>
  ));
}
