import { type ValuePath, writePath } from '@repartee/shared/bot/conditions/rules';
import type { Json } from '@repartee/shared/json';
import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '../../ui/button';
import { count } from '../../ui/format';
import { toast } from '../../ui/toast';
import { ValueView } from '../../ui/value-view';

const MOST_SHOWN = 50;
const LONGEST_TEXT = 2000;

interface TreeProps {
  value: Json;
  /** Where a chat will have this value. Without it, nothing can be copied. */
  path?: ValuePath;
  depth?: number;
}

async function copy(path: ValuePath): Promise<void> {
  const text = `{{ ${writePath(path)} }}`;
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied ${text}. Paste it into any text.`);
  } catch {
    // Without TLS a page has no clipboard.
    toast(`Write ${text} in any text.`, { tone: 'info' });
  }
}

export function ResponseTree({ value, path, depth = 0 }: TreeProps): ReactNode {
  if (typeof value !== 'object' || value === null)
    return <ValueView value={typeof value === 'string' ? value.slice(0, LONGEST_TEXT) : value} />;
  const entries: [string | number, Json][] = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(value);
  if (entries.length === 0) return <ValueView value={value} />;
  return (
    <ul className={depth > 0 ? 'ml-1 border-l pl-2.5' : undefined}>
      {entries.slice(0, MOST_SHOWN).map(([key, item]) => (
        <Branch key={key} name={key} value={item} path={path && [...path, key]} depth={depth + 1} />
      ))}
      {entries.length > MOST_SHOWN && <li className="text-muted">and {entries.length - MOST_SHOWN} more</li>}
    </ul>
  );
}

function Branch({ name, value, path, depth = 0 }: TreeProps & { name: string | number }): ReactNode {
  const [isOpen, setOpen] = useState(depth < 3 && !(typeof name === 'number' && name > 0));
  const label = <span className="shrink-0 text-muted">{typeof name === 'number' ? name + 1 : name}</span>;
  if (typeof value === 'object' && value !== null) {
    return (
      <li>
        <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary className="cursor-pointer leading-6">
            {label} {Array.isArray(value) && count(value.length, 'item')}
          </summary>
          {isOpen && <ResponseTree {...{ value, path, depth }} />}
        </details>
      </li>
    );
  }
  return (
    <li className="flex items-start gap-2 leading-6">
      {label}
      <span className="min-w-0 flex-1">
        <ResponseTree value={value} />
      </span>
      {path && (
        <IconButton
          size="sm"
          icon={Copy}
          label={`Copy ${writePath(path)} as a variable`}
          onClick={() => copy(path)}
        />
      )}
    </li>
  );
}
