import { field } from '@repartee/shared/bot/schema/fields';
import { nluFileOf } from '@repartee/shared/nlu/catalog';
import { type ReactNode, useState } from 'react';
import { z } from 'zod';
import { useBot } from '../../../kit/bot/store';
import { FileForm } from '../../../kit/forms/file-form';
import { Disclosure } from '../../../kit/ui/layout';

const examplesSchema = field.labelled('Things that people might say', z.array(z.string()), {
  placeholder: 'Type one and press Enter',
});

/** Teaches an intent on the spot. Inside the context `shop`, `list` may stand for `shop_list`. */
export function IntentExamples({ intent, route = '' }: { intent: string; route?: string }): ReactNode {
  const bot = useBot();
  const { path: file, data } = nluFileOf(bot, bot.settings.language);
  const spellings = [intent, `${route.split('/')[0]}_${intent}`].map((spelling) => spelling.toLowerCase());
  const [name, examples] = Object.entries(data.intents).find(([known]) =>
    spellings.includes(known.toLowerCase()),
  ) ?? [intent, []];
  const [open, setOpen] = useState(examples.length === 0);
  const count = examples.length === 1 ? '1 example' : `${examples.length || 'No'} examples`;
  return (
    <Disclosure
      summary={`${count} of ${name}`}
      open={open}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      {open && <FileForm file={file} path={['intents', name]} schema={examplesSchema} />}
    </Disclosure>
  );
}
