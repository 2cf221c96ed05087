import { libraryOf } from '@repartee/shared/prompts/library';
import { resolvePrompt } from '@repartee/shared/prompts/reference';
import { variablesRead } from '@repartee/shared/prompts/render';
import { type ReactNode, useState } from 'react';
import { getBotId, useFiles } from '../../../kit/bot/store';
import { Copyable } from '../../../kit/ui/copyable';
import { Section } from '../../../kit/ui/layout';
import { Select } from '../../../kit/ui/select';
import { attempt } from '../../prompts/attempt';
import { promptSample } from './samples';

export function PromptsSection({ origin }: { origin: string }): ReactNode {
  const files = useFiles();
  const [chosen, setChosen] = useState<string>();
  const names = [...libraryOf(files).keys()];
  const name = names.find((each) => each === chosen) ?? names[0];
  if (name === undefined) return null;
  const variables = attempt(() => variablesRead(files, resolvePrompt(files, name))).value ?? [];
  return (
    <Section
      title="Use a prompt in your application"
      description="With an API key, fetch or render a prompt as it was last published. Add @label or @1.2.0 to its name for another version."
      actions={<Select aria-label="Prompt" size="sm" options={names} value={name} onChange={setChosen} />}
    >
      <Copyable label="Prompt calls" text={promptSample(origin, getBotId(), name, variables)} />
    </Section>
  );
}
