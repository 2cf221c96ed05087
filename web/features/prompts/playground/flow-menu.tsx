import { field } from '@repartee/shared/bot/schema/fields';
import { typeField } from '@repartee/shared/bot/schema/model-fields';
import type { Flow } from '@repartee/shared/testing/prompt-eval/flows';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { SchemaForm } from '../../../kit/forms/schema-form';
import { Button } from '../../../kit/ui/button';
import { Field } from '../../../kit/ui/field';
import { count } from '../../../kit/ui/format';
import { Popover } from '../../../kit/ui/popover';
import { Select } from '../../../kit/ui/select';
import { Switch } from '../../../kit/ui/toggles';
import { type Bench, changeBench } from './bench';

const ALONE = 'alone';

const toolsSchema = field.labelled('Tools', z.array(field.reference('Tool', 'tool')), {
  placeholder: 'None',
});
const outputSchema = typeField('Output type');

interface FlowMenuProps {
  name: string;
  flows: Flow[];
  flow: Flow | undefined;
  bench: Bench;
}

/** How the prompt is run: through an action of the bot, or alone with tools or an output type. */
export function FlowMenu({ name, flows, flow, bench: { tools = [], schema } }: FlowMenuProps): ReactNode {
  const alone = ['Alone', tools.length > 0 && count(tools.length, 'tool'), schema && 'typed'].filter(Boolean);
  const options = [
    ...flows.map(({ id, title }) => ({ value: id, label: `As in the flow: ${title}` })),
    { value: ALONE, label: 'Alone' },
  ];
  const hint = flow
    ? 'Through the real step, with its tools, documents and history. Calls with effects are not sent.'
    : flows.length === 0 && 'No step of the bot uses this prompt yet.';
  return (
    <Popover
      label="How to run it"
      align="end"
      className="flex w-110 flex-col gap-3 *:shrink-0"
      trigger={
        <Button size="sm" title={flow?.title}>
          {flow ? 'As in the flow' : alone.join(', ')}
          <ChevronDown aria-hidden className="text-muted" />
        </Button>
      }
    >
      <Field label="Run it" hint={hint}>
        <Select
          value={flow?.id ?? ALONE}
          options={options}
          onChange={(picked) =>
            changeBench(name, { flow: flows.find(({ id }) => id === picked)?.place ?? ALONE })
          }
        />
      </Field>
      {!flow && (
        <>
          <SchemaForm
            schema={toolsSchema}
            value={tools}
            onChange={(next) => changeBench(name, { tools: toolsSchema.safeParse(next).data })}
          />
          <Switch
            label="Ask for typed data"
            hint="The answer is JSON that fits a type."
            checked={schema !== undefined}
            onChange={(isOn) => changeBench(name, { schema: isOn ? { type: 'object' } : undefined })}
          />
          {schema && (
            <SchemaForm
              schema={outputSchema}
              value={schema}
              onChange={(next) => changeBench(name, { schema: next as Bench['schema'] })}
            />
          )}
        </>
      )}
    </Popover>
  );
}
