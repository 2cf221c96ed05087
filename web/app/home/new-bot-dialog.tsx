import { useMutation } from '@tanstack/react-query';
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
import { BLANK, Gallery } from './gallery';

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

  return (
    <Dialog
      size="lg"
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
      <div className="grid grid-cols-2 gap-3">
        <Field label="Name" error={error}>
          <Input value={name} placeholder={defaultName} onChange={(event) => setName(event.target.value)} />
        </Field>
        <Field label="Country" hint="For phone numbers and money that come without one.">
          <Select value={country} options={countries} onChange={setCountry} />
        </Field>
      </div>
      <Gallery examples={examples} value={start} onChange={setStart} />
    </Dialog>
  );
}
