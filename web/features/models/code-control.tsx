import { variablesOf } from '@repartee/shared/authoring/names/variables';
import { Sparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { getBot } from '../../kit/bot/store';
import type { Suggestion } from '../../kit/editor/types';
import { type ControlProps, useProblemsAt } from '../../kit/forms/form-context';
import { GroupFrame } from '../../kit/forms/frames';
import { useTyping } from '../../kit/forms/use-typing';
import { Button } from '../../kit/ui/button';
import { ScriptEditor } from './script-editor';
import { WriteScriptDialog } from './write-script-dialog';

const GLOBALS = ['vars', 'text', 'match', 'params', 'user', 'entities', 'history', 'now', 'locale'];

function completeScript(text: string, offset: number): Suggestion[] {
  const owner = /(\w*)\.\w*$/.exec(text.slice(0, offset))?.[1];
  const names = owner === undefined ? GLOBALS : owner === 'vars' ? variablesOf(getBot()) : [];
  return names.map((label) => ({ label, kind: 'Variable' }));
}

/** The editor of a script, or of the tests that a model's code must pass. */
export function CodeControl({ field, bare }: ControlProps): ReactNode {
  const { text, type } = useTyping(field);
  const [isWriting, setWriting] = useState(false);
  const isScript = field.shape.widget === 'code';
  return (
    <GroupFrame {...{ field, bare }} problems={useProblemsAt(field.path)}>
      <ScriptEditor
        label={field.label}
        value={text}
        onChange={type}
        complete={isScript ? completeScript : undefined}
      />
      {isScript && (
        <Button
          needs="editor"
          size="sm"
          variant="ghost"
          icon={Sparkles}
          className="-ml-1 h-6 self-start rounded-md px-1"
          onClick={() => setWriting(true)}
        >
          Write this script for me
        </Button>
      )}
      {isWriting && (
        <WriteScriptDialog code={text} onUse={(code) => field.set(code)} onClose={() => setWriting(false)} />
      )}
    </GroupFrame>
  );
}
