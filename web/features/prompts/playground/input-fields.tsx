import { Braces } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { Button } from '../../../kit/ui/button';
import { Field } from '../../../kit/ui/field';
import { count } from '../../../kit/ui/format';
import { Textarea } from '../../../kit/ui/input';
import { Popover } from '../../../kit/ui/popover';
import type { Values } from '../preview/values';
import { asText, ValuesForm } from '../preview/values-form';
import type { Compiled } from '../source';

const IN_THE_BAR = 2;

interface InputsProps {
  compiled: Compiled[];
  values: Values;
  /** An index gives `context`, so nobody types it. */
  hasPassages: boolean;
}

/** The question and the first variables in the bar, and all of them one click away. */
export function InputFields({ compiled, values, hasPassages }: InputsProps): ReactNode {
  const id = useId();
  const given = ['question', 'chat_history', 'expected', 'source', hasPassages && 'context'];
  const byName = <Input extends { name: string }>(inputs: Input[]): Input[] =>
    [...new Map(inputs.map((input) => [input.name, input])).values()].filter(
      ({ name }) => !given.includes(name),
    );
  const flags = byName(compiled.flatMap((each) => each.flags));
  const read = byName(compiled.flatMap((each) => each.variables));
  // A turn brings all the chat's variables, which its tools may read too.
  const others = Object.keys(values.given).filter(
    (name) => ![...read, ...flags].some((each) => each.name === name),
  );
  const variables = [...read, ...byName(others.map(asText))];
  const inBar = read.filter(({ name, shape }) => shape === 'text' && name !== 'locale').slice(0, IN_THE_BAR);
  const more = variables.length + flags.length - inBar.length + (values.given.expected ? 1 : 0);
  const last = compiled.at(-1);
  return (
    <>
      {[...inBar.map(({ name }) => name), 'question'].map((name) => (
        <div
          key={name}
          className={`flex min-w-0 gap-1.5 ${name === 'question' ? 'flex-[3_1_14rem]' : 'flex-[1_1_10rem]'}`}
        >
          <label htmlFor={`${id} ${name}`} className="text-muted text-sm leading-7">
            {name}
          </label>
          <Textarea
            id={`${id} ${name}`}
            className="max-h-20 py-0.75"
            style={{ minHeight: 28 }}
            placeholder={name === 'question' ? 'What the visitor writes' : undefined}
            value={values.given[name] ?? ''}
            onChange={(event) => values.set(name, event.target.value)}
          />
        </div>
      ))}
      <Popover
        label="All inputs"
        className="flex flex-col gap-3 *:shrink-0"
        trigger={
          <Button
            size="sm"
            icon={Braces}
            aria-label={more > 0 ? count(more, 'more input') : 'More inputs'}
            title="Variables, flags and the expected answer"
          >
            {more > 0 && more}
          </Button>
        }
      >
        {last && variables.length + flags.length > 0 && (
          <ValuesForm compiled={{ ...last, variables, flags }} values={values} />
        )}
        <Field label="expected" hint="For the checks. With none, the answer must contain it.">
          <Textarea
            value={values.given.expected ?? ''}
            onChange={(event) => values.set('expected', event.target.value)}
          />
        </Field>
      </Popover>
    </>
  );
}
