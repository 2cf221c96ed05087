import { type EntityDefinition, valuesOf } from '@repartee/shared/bot/schema/nlu';
import { fold } from '@repartee/shared/text/fold';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isPlainEnter } from '../../../browser/keys';
import { useCan } from '../../../kit/ui/actor';
import { Button, IconButton } from '../../../kit/ui/button';
import { Input, SearchInput, Textarea } from '../../../kit/ui/input';
import { Section } from '../../../kit/ui/layout';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { TagInput } from '../../../kit/ui/tag-input';

type Entry = [value: string, synonyms: string[]];

interface ValueListProps {
  values: EntityDefinition['values'];
  onChange(label: string, values: EntityDefinition['values'] | undefined): void;
}

const PAGE = 20;

export function ValueList({ values, onChange }: ValueListProps): ReactNode {
  const [typed, setTyped] = useState('');
  const [words, setWords] = useState('');
  const entries = valuesOf({ values });
  const wanted = fold(words.trim());
  const paged = usePaged(
    [...entries.entries()].filter(([, entry]) => fold(entry.flat().join('\n')).includes(wanted)).reverse(),
    PAGE,
  );

  function save(label: string, next: Entry[]): void {
    const isList =
      (Array.isArray(values) || entries.length === 0) && next.every(([, synonyms]) => synonyms.length === 0);
    onChange(
      label,
      next.length === 0 ? undefined : isList ? next.map(([value]) => value) : Object.fromEntries(next),
    );
  }

  function add(): void {
    const merged = new Map(entries);
    for (const line of typed.split('\n')) {
      const [value, ...synonyms] = line
        .split(/[,\t]/)
        .map((part) => part.trim())
        .filter(Boolean);
      if (value) merged.set(value, [...new Set([...(merged.get(value) ?? []), ...synonyms])]);
    }
    save('Add values', [...merged]);
    setTyped('');
  }

  return (
    <Section
      title={`Values${entries.length ? ` (${entries.length.toLocaleString('en')})` : ''}`}
      description="A synonym gives its value, spelled as it is here."
      className="gap-2"
      actions={
        (entries.length > PAGE || words) && (
          <SearchInput
            aria-label="Search values"
            value={words}
            onChange={(event) => setWords(event.target.value)}
          />
        )
      }
    >
      <div className="flex items-start gap-2">
        <Textarea
          aria-label="New value"
          hidden={!useCan('editor')}
          placeholder="A value, then any synonyms after commas; or paste several lines"
          className="max-h-32"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => {
            if (!isPlainEnter(event)) return;
            event.preventDefault();
            add();
          }}
        />
        <Button needs="editor" disabled={!typed.trim()} onClick={add}>
          Add
        </Button>
      </div>
      {paged.shown.map(([at, [value, synonyms]]) => (
        <div key={at} className="grid grid-cols-[minmax(0,1fr)_minmax(0,2.5fr)_auto] items-start gap-1.5">
          <ValueName
            value={value}
            isTaken={(name) => entries.some(([other], index) => other === name && index !== at)}
            onChange={(name) => save('Rename a value', entries.with(at, [name, synonyms]))}
          />
          <TagInput
            aria-label={`Synonyms of ${value}`}
            placeholder="Synonyms"
            value={synonyms}
            onChange={(next) => save('Change synonyms', entries.with(at, [value, next]))}
          />
          <IconButton
            needs="editor"
            icon={Trash2}
            label={`Delete ${value}`}
            className="mt-0.5"
            onClick={() => save('Delete a value', entries.toSpliced(at, 1))}
          />
        </div>
      ))}
      <ShowMore paged={paged} />
    </Section>
  );
}

interface ValueNameProps {
  value: string;
  isTaken(name: string): boolean;
  onChange(name: string): void;
}

/** Saved on leaving the box: a half-typed name could be another value's, or move its row. */
function ValueName({ value, isTaken, onChange }: ValueNameProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const name = (typed ?? value).trim();
  const isFaulty = name === '' || isTaken(name);
  return (
    <Input
      aria-label={`Value ${value}`}
      aria-invalid={isFaulty || undefined}
      className="font-medium"
      value={typed ?? value}
      onChange={(event) => setTyped(event.target.value)}
      onKeyDown={(event) => isPlainEnter(event) && event.currentTarget.blur()}
      onBlur={() => {
        if (!isFaulty && name !== value) onChange(name);
        setTyped(undefined);
      }}
    />
  );
}
