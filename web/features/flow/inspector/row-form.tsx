import { type Card, cardId, cardsOf } from '@repartee/shared/bot/graph/cards';
import type { CardRow } from '@repartee/shared/bot/graph/rows';
import { valueAt } from '@repartee/shared/bot/path';
import { blockSchema, contextSchema } from '@repartee/shared/bot/schema/context';
import { type Shape, shapeOf } from '@repartee/shared/bot/schema/shape';
import { stepSchema, storySchema } from '@repartee/shared/bot/schema/story';
import { readTrigger } from '@repartee/shared/bot/triggers';
import { childShape } from '@repartee/shared/bot/walk';
import type { ReactNode } from 'react';
import { getBot } from '../../../kit/bot/store';
import { AddButton } from '../../../kit/forms/add-button';
import { Fields } from '../../../kit/forms/controls/object';
import { FileForm } from '../../../kit/forms/file-form';
import { Disclosure } from '../../../kit/ui/layout';
import { addStep, moveRowTo } from '../commands/rows';
import { ContextPicker } from './context-picker';
import { IntentExamples } from './intent-examples';
import { TimedStepForm } from './timed-step-form';

interface RowProps {
  card: Card;
  row: CardRow;
}

const stepEssentials = ['name', 'intent', 'do'];
const blockExtras = ['deep', 'during', 'priority'];

function shapeOfRow({ card, row }: RowProps): Shape | undefined {
  const root = shapeOf(card.kind === 'story' ? storySchema : contextSchema);
  const path = row.place.path.slice(card.place.path.length);
  return path.reduce<Shape | undefined>((shape, key) => shape && childShape(shape, key), root);
}

export function RowForm({ card, row }: RowProps): ReactNode {
  if (row.kind === 'block') return <BlockForm {...{ card, row }} />;
  if (row.kind === 'timed') return <TimedStepForm {...{ card, row }} />;
  if (row.kind === 'step') {
    return (
      <>
        <FileForm {...row.place} schema={stepSchema}>
          {(step) => (
            <>
              <Fields field={step} only={stepEssentials} />
              <Fields field={step} omit={[...stepEssentials, 'steps']} />
            </>
          )}
        </FileForm>
        <AddButton onClick={() => addStep(card, row.place)}>Add a step inside this one</AddButton>
      </>
    );
  }
  const shape = shapeOfRow({ card, row });
  return shape && <FileForm {...row.place} schema={shape.schema} />;
}

function BlockForm({ card, row }: RowProps): ReactNode {
  function moveTo(route: string) {
    const to = cardsOf(getBot()).get(cardId('context', route));
    if (to) moveRowTo(card, row, to);
  }

  return (
    <FileForm {...row.place} schema={blockSchema}>
      {(block) => {
        const trigger = readTrigger(valueAt(block.value, ['when']));
        const intents = trigger?.kind === 'intent' ? trigger.keys.filter(Boolean) : [];
        return (
          <>
            <div className="flex flex-col gap-0.5">
              <Fields field={block} only={['when']} />
              {intents.map((intent) => (
                <IntentExamples key={intent} intent={intent} route={card.name} />
              ))}
            </div>
            <Fields field={block} omit={['when', ...blockExtras]} />
            <Disclosure
              summary="More options"
              open={blockExtras.some((key) => valueAt(block.value, [key])) || undefined}
            >
              <div className="flex flex-col gap-3">
                <Fields field={block} only={blockExtras} expanded />
                <ContextPicker label="In context" value={card.name} onPick={moveTo} />
              </div>
            </Disclosure>
          </>
        );
      }}
    </FileForm>
  );
}
