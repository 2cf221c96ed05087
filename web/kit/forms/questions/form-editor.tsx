import { FORM_KEYS, variablesFilled, withAnotherQuestion } from '@repartee/shared/authoring/edit/new-form';
import { actionKinds } from '@repartee/shared/bot/actions/table';
import { startsWith } from '@repartee/shared/bot/path';
import { splitKind } from '@repartee/shared/bot/schema/kinds';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useSearch } from 'wouter/use-browser-location';
import { readFlowAddress } from '../../nav/addresses/flow';
import { cn } from '../../ui/cn';
import { AddButton } from '../add-button';
import { type Binding, itemOf, itemsOf, optionsOf, recordOf } from '../binding';
import { Fields } from '../controls/object';
import { type ControlProps, useProblemsAt } from '../form-context';
import { ProblemNotes } from '../labelled';
import { DragHandle, ItemMenu, Sortable } from '../sortable';
import { FormSettings } from './form-settings';
import { memberAt } from './member';
import { QuestionFields } from './question-fields';
import { useQuestionSummary } from './summary';

/** Edits a `form` or a `question` action. */
export function FormEditor({ field: action }: ControlProps): ReactNode {
  const parts = splitKind(action.value);
  const name = parts?.name === 'question' ? 'question' : 'form';
  const options = optionsOf(action, name, actionKinds[name], parts?.value);
  const list = name === 'form' ? memberAt(options, 'fields') : undefined;
  const questions = list ? itemsOf(list) : [options.value];
  const holder = useBlankFocus(questions.length);
  const [madeUp] = useState(() => new Set<string>());
  const add = (
    <AddButton onClick={() => action.set(withAnotherQuestion(action.value))}>Add a question</AddButton>
  );
  return (
    <div ref={holder} className="flex min-w-0 flex-col gap-3">
      {list ? (
        <QuestionList {...{ list, add, madeUp }} />
      ) : (
        <>
          <QuestionFields field={options} siblings={[]} madeUp={madeUp} omit={FORM_KEYS} />
          {add}
        </>
      )}
      <FormSettings form={options} hasTries={name === 'form'} />
      {list && <Fields field={options} omit={[...FORM_KEYS, 'fields', 'tries']} />}
    </div>
  );
}

/** Moves the focus to a question that has just been added, from wherever that was done. */
function useBlankFocus(count: number) {
  const holder = useRef<HTMLDivElement>(null);
  const before = useRef(count);
  useLayoutEffect(() => {
    const { activeElement, body } = document;
    const isHere = activeElement === body || holder.current?.closest('li')?.contains(activeElement);
    const isWanted = count > before.current || (count === before.current && isHere);
    before.current = count;
    const boxes = holder.current?.querySelectorAll<HTMLTextAreaElement>('[data-ask] textarea') ?? [];
    const box = [...boxes].at(-1);
    if (isWanted && box?.value === '') box.focus();
  }, [count]);
  return holder;
}

interface QuestionListProps {
  list: Binding;
  add: ReactNode;
  madeUp: Set<string>;
}

/** One question is open at a time, so that a long form can be seen whole. */
function QuestionList({ list, add, madeUp }: QuestionListProps): ReactNode {
  const names = variablesFilled(itemsOf(list));
  const count = names.length;
  const item = list.shape.type === 'list' ? list.shape.item : list.shape;
  const questions = names.map((_, index) => itemOf(list, index, item));
  const last = questions.at(-1);
  const blank = last && !recordOf(last).ask ? count - 1 : undefined;
  const { path } = readFlowAddress(useSearch());
  const pointed = startsWith(path, list.path) ? path[list.path.length] : undefined;
  const first = typeof pointed === 'number' ? pointed : count === 1 ? 0 : blank;
  const [shown, setShown] = useState({ names, pointed, open: first });
  let { open } = shown;
  // A question that is clicked on its card opens here.
  if (pointed !== shown.pointed)
    setShown({ names, pointed, open: typeof pointed === 'number' ? pointed : open });
  else if (names.join() !== shown.names.join()) {
    // The open question stays open when it moves, and when its variable is renamed.
    const moved = names.indexOf(shown.names[open ?? -1] ?? '\n');
    const isRenamed = count === shown.names.length && !names.every((name) => shown.names.includes(name));
    if (count > shown.names.length && blank !== undefined) open = blank;
    else if (!isRenamed) open = moved < 0 ? undefined : moved;
    setShown({ names, pointed, open });
  }
  return (
    <Sortable
      list={list}
      className="gap-1"
      drawAdd={() => add}
      drawItem={(index) => {
        const field = itemOf(list, index, item);
        const toggle = () => setShown({ names, pointed, open: index === open ? undefined : index });
        return (
          <QuestionCard {...{ field, toggle }} isOpen={index === open}>
            <QuestionFields {...{ field, madeUp }} siblings={names.toSpliced(index, 1)} />
          </QuestionCard>
        );
      }}
    />
  );
}

interface QuestionCardProps {
  field: Binding;
  isOpen: boolean;
  toggle(): void;
  children: ReactNode;
}

function QuestionCard({ field, isOpen, toggle, children }: QuestionCardProps): ReactNode {
  const { question, details } = useQuestionSummary(recordOf(field));
  const problems = useProblemsAt(field.path);
  return (
    <fieldset aria-label={field.label} className="flex min-w-0 flex-col rounded-lg border bg-canvas px-1.5">
      <div className="-mr-1 flex items-center gap-1">
        <DragHandle name={field.label} />
        <button
          type="button"
          aria-expanded={isOpen}
          className="flex min-w-0 flex-1 items-center gap-1 rounded py-1 text-left"
          onClick={toggle}
        >
          <span className="flex min-w-0 flex-1 flex-col">
            <span dir="auto" className="truncate font-medium">
              {isOpen ? field.label : question}
            </span>
            {!isOpen && <span className="truncate text-muted text-sm">{details}</span>}
          </span>
          <ChevronRight aria-hidden className={cn('size-3.5 text-muted', isOpen && 'rotate-90')} />
        </button>
        <ItemMenu name={field.label} />
      </div>
      <div className="flex flex-col gap-2.5 px-0.5 pb-2 empty:hidden">
        {isOpen ? children : <ProblemNotes problems={problems} />}
      </div>
    </fieldset>
  );
}
