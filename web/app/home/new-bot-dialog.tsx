import { useMutation } from '@tanstack/react-query';
import { FilePlus, Sparkles } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { forgetBot } from '../../kit/bot/forget';
import { goToBot } from '../../kit/nav/urls';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Select } from '../../kit/ui/select';
import type { Example } from './bot-list';
import { browserCountry, countryOptions } from './countries';

const BLANK = '(blank)';

export function NewBotDialog({ examples, onClose }: { examples: Example[]; onClose(): void }): ReactNode {
  const [name, setName] = useState('');
  const [countries] = useState(() => [{ value: '', label: 'Not set' }, ...countryOptions()]);
  const [country, setCountry] = useState(browserCountry);
  const [start, setStart] = useState(BLANK);
  const [error, setError] = useState<string>();
  const example = examples.find(({ id }) => id === start);
  const defaultName = example?.name ?? 'My bot';
  const creating = useMutation({
    mutationFn: () =>
      unwrap(
        api.bots.bots.$post({
          json: { name: name.trim() || defaultName, example: example?.id, country: country || undefined },
        }),
      ),
    onSuccess({ id }) {
      forgetBot(id);
      goToBot(id);
    },
    onError: ({ message }) => setError(message),
  });
  const starts = [
    { id: BLANK, name: 'Blank', description: 'A welcome and a fallback, ready for more.' },
    ...examples,
  ];

  return (
    <Dialog
      title="New bot"
      onClose={onClose}
      onSubmit={() => creating.mutate()}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={creating.isPending}>
            Create bot
          </Button>
        </>
      }
    >
      <Field label="Name" error={error}>
        <Input value={name} placeholder={defaultName} onChange={(event) => setName(event.target.value)} />
      </Field>
      <Field label="Country" hint="For phone numbers and money that come without one.">
        <Select value={country} options={countries} onChange={setCountry} />
      </Field>
      <fieldset>
        <legend className="mb-1.5 font-medium text-sm">Start from</legend>
        <RadioGroup.Root
          aria-label="Start from"
          value={start}
          onValueChange={setStart}
          className="grid auto-cols-fr grid-cols-[repeat(auto-fit,minmax(10rem,1fr))] gap-2"
        >
          {starts.map(({ id, name: title, description }) => (
            <RadioGroup.Item
              key={id}
              value={id}
              className="flex flex-col items-start rounded-xl border border-line-strong p-3 text-left hover:border-control aria-checked:border-accent-ink aria-checked:bg-accent-soft"
            >
              {id === BLANK ? (
                <FilePlus aria-hidden className="text-accent-ink" />
              ) : (
                <Sparkles aria-hidden className="text-accent-ink" />
              )}
              <span className="mt-2 font-semibold">{title}</span>
              <span className="text-muted text-sm">{description}</span>
            </RadioGroup.Item>
          ))}
        </RadioGroup.Root>
      </fieldset>
    </Dialog>
  );
}
