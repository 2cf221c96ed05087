import { MAX_REPEATS } from '@repartee/shared/bot/schema/prompt-eval';
import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../kit/ui/button';
import { Field } from '../../../kit/ui/field';
import { Popover } from '../../../kit/ui/popover';
import { Select } from '../../../kit/ui/select';
import { Checkbox } from '../../../kit/ui/toggles';
import { setEvalSettings, useEvalSettings } from './eval-file';

const REPEATS = Array.from({ length: MAX_REPEATS }, (_, index) => String(index + 1));
const AT_ONCE = ['1', '2', '4', '8', '16', '32', '64'];

interface RunOptionsProps {
  name: string;
  isFresh: boolean;
  onFresh(isFresh: boolean): void;
}

export function RunOptions({ name, isFresh, onFresh }: RunOptionsProps): ReactNode {
  const { repeats, concurrency } = useEvalSettings(name);
  return (
    <Popover
      label="Run options"
      align="end"
      className="flex flex-col gap-3"
      trigger={<IconButton needs="editor" size="sm" icon={SlidersHorizontal} label="Run options" />}
    >
      <Field label="Answers for each cell" hint="A cell passes only if all of them do.">
        <Select
          value={String(repeats)}
          options={REPEATS}
          onChange={(text) => setEvalSettings(name, { repeats: Number(text) })}
        />
      </Field>
      <Field label="Calls at once" hint="Lower it if the provider limits your rate.">
        <Select
          value={String(concurrency)}
          options={AT_ONCE}
          onChange={(text) => setEvalSettings(name, { concurrency: Number(text) })}
        />
      </Field>
      <Checkbox label="Ask again for cells that have not changed" checked={isFresh} onChange={onFresh} />
    </Popover>
  );
}
