import { wordedQuestion } from '@repartee/shared/authoring/edit/form-field';
import { variablesFilled } from '@repartee/shared/authoring/edit/new-form';
import { itemsAt, setAt } from '@repartee/shared/authoring/edit/steps';
import { type ReactNode, useState } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { editBot } from '../commands/edit-bot';
import { isBlankQuestion, parentOf, stopTyping, typedPart, typeNext, writeTitle } from '../commands/texts';
import type { DrawnCard } from '../drawing/cards';
import { type Editable, type Line, placeholders } from '../drawing/line';
import { focusCanvas } from '../selection';
import { TextEditor } from './text-editor';

/** A new question's type and variable follow its wording while that is first typed. */
function writeText(line: Line, editable: Editable, text: string, isNewQuestion: boolean): void {
  editBot(
    'Edit a text',
    (set) => {
      const { bot } = set;
      if (!isNewQuestion) return set.apply(setAt(bot, typedPart(bot, editable).place, text));
      const siblings = variablesFilled(itemsAt(bot, parentOf(line.place))).toSpliced(
        Number(line.place.path.at(-1)),
        1,
      );
      return set.apply(setAt(bot, line.place, wordedQuestion(bot, text, siblings)));
    },
    line.id,
  );
}

const enterHints: Partial<Record<Line['kind'], string>> = {
  button: 'Enter adds the next button',
  question: 'Enter adds the next question',
};

function LineEditor({
  drawn,
  line,
  editable,
}: {
  drawn: DrawnCard;
  line: Line;
  editable: Editable;
}): ReactNode {
  const value = useBotSlice((bot) => typedPart(bot, editable).source);
  const [isNewQuestion] = useState(() => isBlankQuestion(line));
  const isListed = typeof line.place.path.at(-1) === 'number';
  return (
    <TextEditor
      label={placeholders[line.kind] ?? 'Text'}
      language="template"
      value={value}
      hint={isListed ? enterHints[line.kind] : undefined}
      onChange={(text) => writeText(line, editable, text, isNewQuestion)}
      onEnter={() => typeNext(drawn, line)}
      onDone={(isPressing) => stopTyping(line.id, line, isPressing)}
    />
  );
}

function TitleEditor({ drawn }: { drawn: DrawnCard }): ReactNode {
  // An empty title shows the script's name, which must not jump into the box.
  const [title, setTitle] = useState(drawn.title);
  return (
    <TextEditor
      label="Title of the card"
      language="plain"
      value={title}
      onChange={(text) => {
        setTitle(text);
        writeTitle(drawn, text);
      }}
      onEnter={focusCanvas}
      onDone={() => stopTyping(drawn.id, undefined, false)}
    />
  );
}

/** Edits a line's text, or with no line the card's title. */
export function CardEditor({ drawn, line }: { drawn: DrawnCard; line?: Line }): ReactNode {
  if (!line) return <TitleEditor drawn={drawn} />;
  return line.editable && <LineEditor {...{ drawn, line }} editable={line.editable} />;
}
