import type { JsonObject } from '@repartee/shared/json';
import { asDraft } from '@repartee/shared/prompts/edits';
import { fillPrompt } from '@repartee/shared/prompts/prompt';
import { variablesFrom } from '@repartee/shared/testing/prompt-eval/row';
import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { PanelBody } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { attempt } from '../attempt';
import { NewPromptDialog } from '../dialogs/new-prompt-dialog';
import { type Source, useCompiled } from '../source';
import { MessageList, RawPrompt } from './message-list';
import { useFoundPassages, useRendering } from './use-rendering';
import { useValues } from './values';
import { ValuesForm } from './values-form';

/** A form of the prompt's variables and flags, beside what the model would be sent. */
export function Preview({ source }: { source: Source }): ReactNode {
  const { compiled, error: broken } = useCompiled(source);
  const values = useValues(source.name, [compiled]);
  const found = useFoundPassages(source.name, values.given.question);
  const { messages, raw, error } = useRendering(compiled, values.row, found.passages);
  const [isFilling, setFilling] = useState(false);
  const nonEmpty: JsonObject = Object.fromEntries(Object.entries(values.given).filter(([, text]) => text));
  const filled = (compiled && attempt(() => variablesFrom(compiled, nonEmpty)).value) ?? {};

  return (
    <section aria-label="Preview" className="flex min-h-0 flex-1">
      <div className="relative flex w-[32%] min-w-44 max-w-80 flex-col gap-3 overflow-y-auto border-r p-3.5 *:shrink-0">
        <h3 className="font-semibold text-muted text-sm">Try it with</h3>
        {compiled && <ValuesForm compiled={compiled} values={values} index={found.index} />}
        {found.index && (
          <p className="text-muted text-sm">
            {found.error ??
              `The context is ${count(found.passages?.length ?? 0, 'passage')} from ${found.index}.`}
          </p>
        )}
        {Object.keys(filled).length > 0 && !broken && (
          <Button size="sm" icon={Copy} className="self-start" onClick={() => setFilling(true)}>
            Copy with these filled in
          </Button>
        )}
      </div>
      <PanelBody className="flex flex-col gap-2 bg-canvas *:shrink-0">
        {error && (
          <Notice tone="bad" title="It cannot be rendered with these values">
            {error.message}
          </Notice>
        )}
        {broken && (
          <Notice tone="warn">
            {compiled ? 'This is the last text that could be read.' : broken.message}
          </Notice>
        )}
        {raw === undefined ? <MessageList messages={messages} /> : <RawPrompt text={raw} />}
      </PanelBody>
      {isFilling && (
        <NewPromptDialog
          copyOf={{ ...source, text: fillPrompt(asDraft(source.text), filled) }}
          onClose={() => setFilling(false)}
        />
      )}
    </section>
  );
}
