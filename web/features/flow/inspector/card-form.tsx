import { type Card, cardAt, isInside, joinName, rowAt, splitName } from '@repartee/shared/bot/graph/cards';
import { contextSchema, hookNames, scriptSchema } from '@repartee/shared/bot/schema/context';
import { field } from '@repartee/shared/bot/schema/fields';
import { storySchema } from '@repartee/shared/bot/schema/story';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProblems } from '../../../kit/bot/problems';
import { useBot } from '../../../kit/bot/store';
import { Fields } from '../../../kit/forms/controls/object';
import { FileForm } from '../../../kit/forms/file-form';
import { Button } from '../../../kit/ui/button';
import { Disclosure, Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { AddRowPicker, addRowLabel } from '../canvas/add-row';
import { toneOf } from '../canvas/problem-mark';
import { addCard, addQuestion, rename } from '../commands/cards';
import { drawnCardsOf } from '../drawing/cards';
import { edgesOf } from '../drawing/edges';
import { describeLine } from '../drawing/row-line';
import { drawnBot } from '../drawn-bot';
import { select } from '../selection';
import { ContextPicker } from './context-picker';
import { IntentExamples } from './intent-examples';
import { NameField } from './name-field';

const contextRowKeys = [...hookNames, 'blocks', 'sequences', 'contexts'];
const scriptActions = field.actions('Steps');

export function CardForm({ card }: { card: Card }): ReactNode {
  const Own = { context: ContextFields, story: StoryFields, script: ScriptFields }[card.kind];
  return (
    <>
      {card.kind !== 'script' && <NameField card={card} />}
      <Own card={card} />
      <RowProblems card={card} />
      <IncomingLinks card={card} />
    </>
  );
}

function AddRow({ card }: { card: Card }): ReactNode {
  return (
    <AddRowPicker card={card}>
      <Button needs="editor" variant="dashed" icon={Plus} className="w-full">
        {addRowLabel(card)}
      </Button>
    </AddRowPicker>
  );
}

function Folder({ card }: { card: Card }): ReactNode {
  const { folder, leaf } = splitName(card.name);
  const allows = (route: string) =>
    card.kind === 'script' || (route !== card.name && !isInside(route, card.name));
  return (
    <ContextPicker
      label="Inside"
      none="No other context"
      value={folder}
      allows={allows}
      onPick={(route) => rename(card, joinName(route, leaf))}
    />
  );
}

function ContextFields({ card }: { card: Card }): ReactNode {
  const inside = card.name;
  return (
    <>
      <Folder card={card} />
      <FileForm {...card.place} schema={contextSchema} omit={contextRowKeys} identity="context" />
      <div className="flex flex-wrap gap-1.5 *:grow">
        <AddRow card={card} />
        <Button
          needs="editor"
          size="sm"
          icon={Plus}
          className="px-1.5"
          aria-label="New question"
          onClick={() => addQuestion(inside)}
        >
          Question
        </Button>
        <Button
          needs="editor"
          size="sm"
          icon={Plus}
          className="px-1.5"
          aria-label="New sub-context"
          onClick={() => addCard('context', inside)}
        >
          Sub-context
        </Button>
        <Button
          needs="editor"
          size="sm"
          icon={Plus}
          className="px-1.5"
          aria-label={`New reply script in ${inside}`}
          onClick={() => addCard('script', inside)}
        >
          Script
        </Button>
      </div>
    </>
  );
}

function StoryFields({ card }: { card: Card }): ReactNode {
  const intent = useBot().yaml.story.get(card.name)?.data?.intent ?? card.name;
  return (
    <>
      <FileForm {...card.place} schema={storySchema} identity="story">
        {(story) => (
          <>
            <div className="flex flex-col gap-0.5">
              <Fields field={story} only={['intent']} />
              <IntentExamples key={intent} intent={intent} />
            </div>
            <Fields field={story} omit={['intent', 'preconditions', 'require', 'steps', 'do']} />
          </>
        )}
      </FileForm>
      <AddRow card={card} />
    </>
  );
}

function ScriptFields({ card }: { card: Card }): ReactNode {
  const [row] = card.rows;
  const hasKeys = row?.list.path[0] === 'do';
  return (
    <>
      {hasKeys && <FileForm {...card.place} schema={scriptSchema.options[1]} only={['title']} />}
      {row && <FileForm {...row.list} schema={scriptActions} />}
      <Disclosure summary="Its reply script">
        <div className="flex flex-col gap-3">
          <NameField card={card} />
          <Folder card={card} />
          {hasKeys && <FileForm {...card.place} schema={scriptSchema.options[1]} only={['description']} />}
        </div>
      </Disclosure>
    </>
  );
}

/** The problems of the card's rows, whose fields are not in view here. */
function RowProblems({ card }: { card: Card }): ReactNode {
  const bot = useBot();
  return useProblems().map((problem) => {
    const place = { file: problem.file, path: problem.path ?? [] };
    const row = cardAt(bot, place)?.id === card.id ? rowAt(card, place.path) : undefined;
    if (!row || row.kind === 'script') return null;
    const show = (
      <Button size="sm" onClick={() => select(place)}>
        Show
      </Button>
    );
    return (
      <Notice
        key={`${place.path} ${problem.message}`}
        tone={toneOf([problem])}
        action={show}
        className="text-sm"
      >
        {problem.message}
      </Notice>
    );
  });
}

function IncomingLinks({ card }: { card: Card }): ReactNode {
  const bot = drawnBot(useBot());
  const ways = [...edgesOf(bot).values()].filter(({ to }) => to === card.id);
  if (ways.length === 0) return null;
  return (
    <Section title="Reached from" className="gap-1">
      <ul className="-mx-2">
        {ways.map(({ id, from, line: lineId, place }) => {
          const source = drawnCardsOf(bot).get(from);
          const line = source?.lines.find((one) => one.id === lineId);
          return (
            <li key={id}>
              <button
                type="button"
                className="flex h-7.5 w-full items-center gap-1.5 rounded-lg px-2 text-left hover:bg-subtle"
                onClick={() => select(place)}
              >
                <span className="max-w-1/2 shrink-0 truncate font-medium">{source?.title}</span>{' '}
                <span className="truncate text-muted">{line && describeLine(line)}</span>
              </button>
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
