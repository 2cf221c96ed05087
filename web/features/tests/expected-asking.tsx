import { editBotFile } from '@repartee/shared/authoring/edit/file';
import { variablesFilled } from '@repartee/shared/authoring/edit/new-form';
import type { Bot, NamedFile } from '@repartee/shared/bot/bot';
import { formsOf } from '@repartee/shared/bot/named-forms';
import type { Facets, TestData } from '@repartee/shared/bot/schema/test-file';
import type { Asking } from '@repartee/shared/dialogue/forms/report';
import type { ReactNode } from 'react';
import { editFile, useBot } from '../../kit/bot/store';
import { Select } from '../../kit/ui/select';

type Wanted = Facets['asking'];

function inWords(wanted: Wanted): string {
  if (wanted === undefined) return 'Anything';
  if (wanted === null) return 'Nothing: no form is open';
  if (typeof wanted === 'string') return wanted;
  const field = wanted.field === null ? 'The read-back' : (wanted.field ?? 'Any question');
  return wanted.form ? `${field}, in ${wanted.form}` : field;
}

/** What the forms of this name can be waiting for. */
function choicesIn(bot: Bot, form: string | null): Wanted[] {
  return formsOf(bot)
    .filter(({ name = null }) => name === form)
    .flatMap(({ fields, confirm }) => [...variablesFilled(fields), ...(confirm === undefined ? [] : [null])])
    .map((field) => ({ form, field }));
}

interface ExpectedAskingProps {
  source: NamedFile<TestData>;
  index: number;
  actual: Asking | null;
}

/** Shows and changes which question a step expects a form to be asking. Steps with no form in play have none. */
export function ExpectedAsking({ source: { file, data }, index, actual }: ExpectedAskingProps): ReactNode {
  const bot = useBot();
  const wanted = data?.steps[index]?.expect?.asking;
  if (wanted === undefined && actual === null) return null;
  const form = actual?.form ?? (typeof wanted === 'object' ? wanted?.form : null) ?? null;
  const choices = new Map(
    [undefined, ...choicesIn(bot, form), null, wanted].map((one) => [inWords(one), one]),
  );

  function choose(words: string) {
    const value = choices.get(words);
    const path = ['steps', index, 'expect', 'asking'];
    editFile('Edit a test', file, (text) =>
      editBotFile(file, text, [value === undefined ? { op: 'delete', path } : { op: 'set', path, value }]),
    );
  }

  return (
    <div className="flex items-center gap-2 text-muted text-sm">
      <span aria-hidden>Should be asking for</span>
      <Select
        aria-label="Should be asking for"
        size="sm"
        className="text-ink"
        value={inWords(wanted)}
        options={[...choices.keys()]}
        onChange={choose}
      />
      {wanted === undefined && <span className="truncate">Now: {inWords(actual)}</span>}
    </div>
  );
}
