import {
  BookOpen,
  Box,
  ChevronDown,
  ClipboardList,
  Maximize,
  MessageSquare,
  Network,
  Plus,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { newStep, stepItems } from '../../../kit/forms/actions/step-presets';
import { Picker, type PickerItem } from '../../../kit/forms/pickers/picker';
import { useCommands } from '../../../kit/nav/palette-commands';
import { Button, type ButtonProps } from '../../../kit/ui/button';
import { addAssistant, addDocumentAnswers } from '../commands/answers';
import { addCard, tidyUp } from '../commands/cards';
import { addCardWith } from '../commands/steps';
import { fitAll } from './camera';
import { preloadTextEditor } from './in-place';

const addMessage = () => addCardWith(newStep('say'));
const addForm = () => addCardWith(newStep('form'));

const commands = [
  { title: 'New message card', icon: MessageSquare, run: addMessage },
  { title: 'New form card', icon: ClipboardList, run: addForm },
  { title: 'New context', icon: Box, run: () => addCard('context') },
  { title: 'New story', icon: BookOpen, run: () => addCard('story') },
  { title: 'Tidy up the canvas', icon: Network, run: tidyUp },
  { title: 'Fit the canvas to the view', icon: Maximize, run: fitAll },
];

function moreItems(): PickerItem[] {
  return [
    {
      label: 'Context',
      hint: 'A place in the conversation that listens for its own things.',
      group: 'Cards that listen',
      pick: () => addCard('context'),
    },
    {
      label: 'Story',
      hint: 'Started by an intent from anywhere, it gathers what it needs and answers.',
      group: 'Cards that listen',
      pick: () => addCard('story'),
    },
    ...stepItems((step) => addCardWith(step)),
  ];
}

function AddButton(props: ButtonProps): ReactNode {
  return <Button needs="editor" icon={Plus} className="gap-1 pl-2" {...props} />;
}

export function Toolbar(): ReactNode {
  useCommands(commands);
  return (
    <div
      role="toolbar"
      aria-label="Add to the canvas"
      className="@container pointer-events-none absolute inset-x-3 top-3 z-10 flex flex-wrap gap-1.5 *:pointer-events-auto"
      onPointerEnter={preloadTextEditor}
    >
      <AddButton onClick={addMessage}>Message</AddButton>
      <AddButton onClick={addForm}>Form</AddButton>
      <AddButton aria-label="Answer from documents" onClick={addDocumentAnswers}>
        <span>
          Answer<span className="@max-[40rem]:hidden"> from documents</span>
        </span>
      </AddButton>
      <AddButton onClick={addAssistant}>Assistant</AddButton>
      <Picker label="Find a card to add" items={moreItems}>
        <Button needs="editor" className="gap-1 pr-2">
          More
          <ChevronDown aria-hidden className="size-3.5" />
        </Button>
      </Picker>
      <Button needs="editor" onClick={tidyUp}>
        Tidy up
      </Button>
    </div>
  );
}
