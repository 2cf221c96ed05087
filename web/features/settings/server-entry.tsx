import { Lock, type LucideIcon, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../browser/response';
import { changeSettings, nameParam, settingsApi } from '../../kit/api/settings';
import { askToConfirm } from '../../kit/ui/ask';
import { Badge } from '../../kit/ui/badge';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { MenuItem, MoreMenu } from '../../kit/ui/menu';
import { toastError } from '../../kit/ui/toast';

// What the lists of providers, secrets and MCP servers have in common.

interface EntryProps {
  table: 'providers' | 'secrets' | 'mcp-servers';
  icon: LucideIcon;
  entry: { name: string; locked: boolean };
  detail: string;
  badges?: ReactNode;
  action?: ReactNode;
  /** What deleting it does, for the question. */
  loss: string;
  onEdit(): void;
  children?: ReactNode;
}

export function Entry({
  table,
  icon: Icon,
  entry: { name, locked },
  detail,
  badges,
  action,
  loss,
  onEdit,
  children,
}: EntryProps): ReactNode {
  async function remove() {
    if (
      !(await askToConfirm({
        title: `Delete ${name}?`,
        description: `${loss} This cannot be undone.`,
        action: 'Delete',
        danger: true,
      }))
    )
      return;
    await changeSettings(
      unwrap(settingsApi[':table'][':name'].$delete({ param: { table, ...nameParam(name) } })),
    ).catch(toastError);
  }
  return (
    <li aria-label={name} className="flex flex-col gap-2.5 px-3 py-2.5">
      <div className="flex items-center gap-3">
        <div className="grid size-8 shrink-0 place-items-center rounded-lg bg-subtle text-muted">
          <Icon aria-hidden />
        </div>
        <div className="min-w-0 flex-1">
          <div className="flex items-center gap-1.5">
            <span className="truncate font-semibold">{name}</span>
            {badges}
            {locked && (
              <Badge title="Set in the server's environment, and changed there.">
                <Lock aria-hidden /> Environment
              </Badge>
            )}
          </div>
          <p className="truncate text-muted text-sm">{detail}</p>
        </div>
        {action}
        {!locked && (
          <MoreMenu label={`Actions for ${name}`}>
            <MenuItem icon={Pencil} onSelect={onEdit}>
              Edit
            </MenuItem>
            <MenuItem icon={Trash2} danger onSelect={remove}>
              Delete
            </MenuItem>
          </MoreMenu>
        )}
      </div>
      {children}
    </li>
  );
}

export function nameFault(name: string, taken: readonly { name: string }[]): string | undefined {
  if (taken.some((other) => other.name === name)) return `"${name}" already exists.`;
  return /^([a-zA-Z\d][\w-]{0,63})?$/.test(name) ? undefined : 'Use letters, digits, "_" and "-".';
}

interface KeyFieldProps {
  label: string;
  value: string;
  onChange(value: string): void;
  isSaved?: boolean;
  isOptional?: boolean;
}

export function KeyField({ label, value, onChange, isSaved, isOptional }: KeyFieldProps): ReactNode {
  const placeholder = isSaved
    ? 'Saved. Type a new one to replace it.'
    : isOptional
      ? 'If it needs one'
      : undefined;
  return (
    <Field label={label} hint="Kept on the server, apart from every bot, and never shown again.">
      <Input
        type="password"
        autoComplete="new-password"
        {...{ value, placeholder }}
        onChange={({ target }) => onChange(target.value)}
      />
    </Field>
  );
}
