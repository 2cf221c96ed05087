import { isRecord, type Json, type JsonObject } from '@repartee/shared/json';
import { Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isPlainEnter } from '../../browser/keys';
import { askForName } from '../../kit/ui/ask';
import { IconButton } from '../../kit/ui/button';
import { cn } from '../../kit/ui/cn';
import { Input } from '../../kit/ui/input';
import { Disclosure } from '../../kit/ui/layout';
import { scalarFrom } from './scalar';

interface ValuesEditorProps {
  title: string;
  /** What one value is called, for the button that adds one. */
  noun: string;
  example: string;
  values: JsonObject;
  onChange(values: JsonObject): void;
}

export function ValuesEditor({ title, noun, example, values, onChange }: ValuesEditorProps): ReactNode {
  async function add() {
    const name = await askForName({
      title: `Add a ${noun}`,
      action: 'Add',
      placeholder: example,
      validate: (wanted) => (Object.hasOwn(values, wanted) ? `There is already such a ${noun}.` : undefined),
    });
    if (name) onChange({ ...values, [name]: '' });
  }
  return (
    <section aria-label={title}>
      <div className="flex items-center justify-between">
        <h3 className="font-semibold text-muted">{title}</h3>
        <IconButton size="sm" icon={Plus} label={`Add a ${noun}`} onClick={add} />
      </div>
      <Rows entries={Object.entries(values)} onChange={(entries) => onChange(Object.fromEntries(entries))} />
    </section>
  );
}

type Entry = [string, Json];

function Rows({ entries, onChange }: { entries: Entry[]; onChange(entries: Entry[]): void }): ReactNode {
  return entries.map(([name, value], index) => (
    <div key={name} className="flex items-start gap-1 py-0.5">
      <Value name={name} value={value} onChange={(next) => onChange(entries.with(index, [name, next]))} />
      <IconButton
        size="sm"
        icon={X}
        label={`Remove ${name}`}
        className="mt-0.5"
        onClick={() => onChange(entries.toSpliced(index, 1))}
      />
    </div>
  ));
}

function Value({
  name,
  value,
  onChange,
}: {
  name: string;
  value: Json;
  onChange(value: Json): void;
}): ReactNode {
  const [typing, setTyping] = useState<string>();
  if (Array.isArray(value) || isRecord(value)) {
    const isList = Array.isArray(value);
    const entries = isList
      ? value.map((item, index): Entry => [String(index + 1), item])
      : Object.entries(value);
    return (
      <Disclosure
        summary={`${name} (${entries.length})`}
        className="min-w-0 flex-1 pt-0.5 [&>div]:border-l [&>div]:pt-0 [&>div]:pl-2"
      >
        <Rows
          entries={entries}
          onChange={(next) => onChange(isList ? next.map(([, item]) => item) : Object.fromEntries(next))}
        />
      </Disclosure>
    );
  }
  function commit() {
    // Digits that the bot stored as text, such as a postcode, stay text.
    const isDigitsAsText = typeof value === 'string' && scalarFrom(value) !== value;
    if (typing !== undefined) onChange(isDigitsAsText ? typing : scalarFrom(typing));
    setTyping(undefined);
  }
  return (
    <div className="grid min-w-0 flex-1 grid-cols-[2fr_3fr] items-center gap-2">
      <span className="truncate">{name}</span>
      <Input
        aria-label={name}
        value={typing ?? String(value ?? '')}
        onChange={(event) => setTyping(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => isPlainEnter(event) && commit()}
        className={cn('h-7 px-2', typeof value !== 'string' && 'font-mono text-accent-ink')}
      />
    </div>
  );
}
