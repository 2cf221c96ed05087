import { type IntentPlace, sourcesOf } from '@repartee/shared/authoring/edit/examples';
import { entityNameSchema } from '@repartee/shared/bot/schema/nlu';
import { groupBy } from '@repartee/shared/group-by';
import { entityNames } from '@repartee/shared/nlu/catalog';
import { builtInType } from '@repartee/shared/nlu/entity-types';
import { labelOf, parseExample } from '@repartee/shared/nlu/example';
import { type ReactNode, useState } from 'react';
import { isPlainEnter } from '../../../browser/keys';
import { useBot } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { Combobox } from '../../../kit/ui/combobox';

interface MarkBarProps extends IntentPlace {
  words: string;
  onMark(type: string, role?: string): void;
  /** Given when the words have a mark. */
  onRemove?(): void;
}

const QUICK_CHOICES = 3;

export function MarkBar({ locale, intent, words, onMark, onRemove }: MarkBarProps): ReactNode {
  const bot = useBot();
  const [typed, setTyped] = useState('');
  const [fault, setFault] = useState<string>();
  const names = entityNames(bot);
  const used = groupBy(
    sourcesOf(bot, { locale, intent }).flatMap((source) => parseExample(source).marks),
    labelOf,
  );
  const commonest = [...used].sort((a, b) => b[1].length - a[1].length).map(([label]) => label);
  const quick = [...new Set([...commonest, ...names.filter((name) => !builtInType(name))])].slice(
    0,
    QUICK_CHOICES,
  );

  function pick(label: string): void {
    const [type = '', role, ...rest] = label.split(':').map((part) => part.trim());
    const issue = [type, [role ?? type, ...rest].join(':')].flatMap(
      (name) => entityNameSchema.safeParse(name).error?.issues ?? [],
    )[0];
    setFault(issue?.message);
    if (!issue) onMark(type, role === type ? undefined : role);
  }

  // Safari does not focus a button that is clicked, and the row would close the bar before the click.
  const keepFocus = (event: { preventDefault(): void }): void => event.preventDefault();
  return (
    <fieldset
      aria-label="Mark an entity"
      className="flex min-w-0 flex-wrap items-center gap-1.5 px-1.5 pt-1.5 pb-1 text-sm"
    >
      <span className="flex text-muted">
        Mark&nbsp;<b className="max-w-28 truncate font-semibold text-ink">{words}</b>&nbsp;as
      </span>
      {quick.map((label) => (
        <Button key={label} size="sm" onMouseDown={keepFocus} onClick={() => pick(label)}>
          {label}
        </Button>
      ))}
      <Combobox
        aria-label="Entity type and role"
        placeholder="type, or type:role"
        className="w-40"
        inputClassName="h-7 text-sm"
        options={names.map((value) => ({ value, hint: builtInType(value) && 'built in' }))}
        value={typed}
        onChange={setTyped}
        onPick={pick}
        onKeyDown={(event) => {
          if (!isPlainEnter(event)) return;
          event.preventDefault();
          pick(typed);
        }}
      />
      {onRemove && (
        <Button size="sm" variant="ghost" onMouseDown={keepFocus} onClick={onRemove}>
          Remove the mark
        </Button>
      )}
      {fault && (
        <span role="alert" className="text-bad">
          {fault}
        </span>
      )}
    </fieldset>
  );
}
