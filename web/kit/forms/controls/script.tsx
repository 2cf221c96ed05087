import { variablesOf } from '@repartee/shared/authoring/names/variables';
import { Sparkles } from 'lucide-react';
import { type ReactNode, Suspense, use, useState } from 'react';
import { getBot } from '../../bot/store';
import type { Suggestion } from '../../editor/types';
import { Button } from '../../ui/button';
import { type ControlProps, ScriptWriterContext, useProblemsAt } from '../form-context';
import { LabelledGroup } from '../labelled';
import { useTyping } from '../use-typing';
import { ScriptEditor } from './script-editor';

const GLOBALS = ['vars', 'text', 'match', 'params', 'user', 'entities', 'history', 'now', 'locale'];

function completeScript(text: string, offset: number): Suggestion[] {
  const owner = /(\w*)\.\w*$/.exec(text.slice(0, offset))?.[1];
  const names = owner === undefined ? GLOBALS : owner === 'vars' ? variablesOf(getBot()) : [];
  return names.map((label) => ({ label, kind: 'Variable' }));
}

/** The editor of a script, or of the tests that a model's code must pass. */
export function ScriptControl({ field, bare }: ControlProps): ReactNode {
  const { text, type } = useTyping(field);
  const [isWriting, setWriting] = useState(false);
  const ScriptWriter = use(ScriptWriterContext);
  const isScript = field.shape.widget === 'code';
  return (
    <LabelledGroup {...{ field, bare }} problems={useProblemsAt(field.path)}>
      <ScriptEditor
        label={field.label}
        value={text}
        onChange={type}
        complete={isScript ? completeScript : undefined}
      />
      {isScript && ScriptWriter && (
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
      {isWriting && ScriptWriter && (
        <Suspense>
          <ScriptWriter code={text} onUse={(code) => field.set(code)} onClose={() => setWriting(false)} />
        </Suspense>
      )}
    </LabelledGroup>
  );
}
