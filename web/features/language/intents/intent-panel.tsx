import { addExamples, type IntentPlace, sourcesOf } from '@repartee/shared/authoring/edit/examples';
import { languageName } from '@repartee/shared/bot/translation/languages';
import { parseExample } from '@repartee/shared/nlu/example';
import { isOutOfScope } from '@repartee/shared/nlu/understanding';
import { type ReactNode, useState } from 'react';
import { isPlainEnter } from '../../../browser/keys';
import { useBot } from '../../../kit/bot/store';
import { useCan } from '../../../kit/ui/actor';
import { Button } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { Textarea } from '../../../kit/ui/input';
import { PanelBody, PanelHeader } from '../../../kit/ui/layout';
import { ShowMore, usePaged } from '../../../kit/ui/paging';
import { toast } from '../../../kit/ui/toast';
import { change } from '../change';
import { useSelection } from '../selection';
import { UsedByLine } from '../used-by';
import { ExampleRow } from './example-row';
import { usersOfIntent } from './intent-actions';

export const ENOUGH_EXAMPLES = 5;
const PAGE = 40;

export function IntentPanel({ locale, intent, only }: IntentPlace & { only?: number[] }): ReactNode {
  const bot = useBot();
  const { name, example } = useSelection();
  const sources = sourcesOf(bot, { locale, intent });
  const sought = name === intent ? example : undefined;
  // The newest come first, next to the box that adds them.
  const indexes = (only ?? [...sources.keys()]).toReversed();
  const paged = usePaged(indexes, PAGE);
  const shown =
    sought !== undefined && indexes.includes(sought) && !paged.shown.includes(sought)
      ? [sought, ...paged.shown]
      : paged.shown;
  const models =
    sources.length === 0
      ? sourcesOf(bot, { locale: bot.settings.language, intent }).slice(0, ENOUGH_EXAMPLES)
      : [];
  return (
    <>
      <PanelHeader title={intent}>
        <span className="shrink-0 text-muted text-sm">
          {only && `${only.length} of `}
          {count(sources.length, 'example')}
        </span>
      </PanelHeader>
      <div className="flex flex-col gap-2 border-b p-3.5 pb-2.5">
        <NewExamples {...{ locale, intent }} />
        <p className="text-muted text-sm">
          {isOutOfScope(intent) ? (
            'Messages like these get no intent.'
          ) : (
            <UsedByLine users={usersOfIntent(bot, intent)} otherwise="No block or story uses it yet." />
          )}{' '}
          {sources.length < ENOUGH_EXAMPLES
            ? `Give it at least ${ENOUGH_EXAMPLES} examples, worded differently.`
            : 'Select words in an example to mark an entity.'}
        </p>
      </div>
      <PanelBody className="p-0">
        <ul aria-label={`Examples of ${intent}`}>
          {shown.map((index) => (
            <ExampleRow
              key={index}
              {...{ locale, intent, index }}
              source={sources[index] ?? ''}
              isSought={index === sought}
            />
          ))}
        </ul>
        <ShowMore paged={paged} />
        {models.length > 0 && (
          <div className="p-3.5 text-muted">
            <h3 className="font-medium text-sm">In {languageName(bot.settings.language)}, people say</h3>
            <ul className="mt-1 list-disc pl-4">
              {[...new Set(models)].map((source) => (
                <li key={source}>{parseExample(source).text}</li>
              ))}
            </ul>
          </div>
        )}
      </PanelBody>
    </>
  );
}

function NewExamples(place: IntentPlace): ReactNode {
  const [typed, setTyped] = useState('');
  const lines = typed
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

  function add(): void {
    const isDone = change(`Add ${count(lines.length, 'example')}`, (bot) => {
      const changes = addExamples(bot, place, lines.map(parseExample));
      if (changes.size === 0) toast(`${place.intent} has that already`, { tone: 'neutral' });
      return changes;
    });
    if (isDone) setTyped('');
  }

  if (!useCan('editor')) return null;
  return (
    <div className="flex items-start gap-2">
      <Textarea
        aria-label="New example"
        placeholder="Type what someone might say and press Enter, or paste several lines"
        dir="auto"
        lang={place.locale}
        className="max-h-32"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        onKeyDown={(event) => {
          if (!isPlainEnter(event)) return;
          event.preventDefault();
          if (lines.length > 0) add();
        }}
      />
      <Button disabled={lines.length === 0} onClick={add}>
        Add{lines.length > 1 && ` ${lines.length}`}
      </Button>
    </div>
  );
}
