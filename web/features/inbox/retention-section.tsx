import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { botParam, getBotId } from '../../kit/bot/store';
import { useCan } from '../../kit/ui/actor';
import { askToConfirm } from '../../kit/ui/ask';
import { Button } from '../../kit/ui/button';
import { Field } from '../../kit/ui/field';
import { count } from '../../kit/ui/format';
import { Input } from '../../kit/ui/input';
import { Section } from '../../kit/ui/layout';
import { Notice } from '../../kit/ui/notice';
import { Loading } from '../../kit/ui/spinner';
import { toast } from '../../kit/ui/toast';
import { Switch } from '../../kit/ui/toggles';

const routes = api.retention.bots[':bot'].retention;
const USUAL_DAYS = '90';

async function isSureOf(days: number): Promise<boolean> {
  const { conversations } = await unwrap(
    routes.preview.$get({ param: botParam(), query: { days: String(days) } }),
  );
  if (conversations === 0) return true;
  return askToConfirm({
    title: `Delete messages older than ${count(days, 'day')}?`,
    description: `${count(conversations, 'conversation has', 'conversations have')} such messages now. They go within ten minutes, and this cannot be undone.`,
    action: 'Delete',
    danger: true,
  });
}

export function RetentionSection(): ReactNode {
  const { data, error, refetch } = useQuery({
    queryKey: ['retention', getBotId()],
    queryFn: () => unwrap(routes.$get({ param: botParam() })),
  });
  return (
    <Section
      title="Retention"
      description="How long visitors' conversations are kept, with their results and uploads. It applies at once, with no release. Insights keep their counts."
    >
      {error && <Notice tone="bad">{error.message}</Notice>}
      {data ? <RetentionForm key={data.days} saved={data.days} onSaved={refetch} /> : !error && <Loading />}
    </Section>
  );
}

function RetentionForm({ saved, onSaved }: { saved: number | null; onSaved(): unknown }): ReactNode {
  const isOwner = useCan('owner');
  const [isOn, setOn] = useState(saved !== null);
  const [typed, setTyped] = useState(saved?.toString() ?? USUAL_DAYS);
  const days = isOn ? Number(typed) : null;
  const saving = useMutation({
    async mutationFn() {
      if (days !== null && !(await isSureOf(days))) return;
      await unwrap(routes.$put({ param: botParam(), json: { days } }));
      await onSaved();
      toast(
        days === null
          ? 'Conversations are kept for good.'
          : `Conversations are kept for ${count(days, 'day')}.`,
      );
    },
  });
  return (
    <form
      className="flex flex-col items-start gap-3"
      onSubmit={(event) => {
        event.preventDefault();
        saving.mutate();
      }}
    >
      <Switch
        label="Delete old conversations"
        hint={
          isOwner
            ? 'While this is off, nothing is deleted unless you delete it.'
            : 'Only an owner can change this.'
        }
        checked={isOn}
        disabled={!isOwner}
        onChange={setOn}
      />
      {isOn && (
        <Field
          label="Days to keep messages"
          hint="Older ones are deleted with their traces. What the bot remembers of a known person stays."
        >
          <Input
            type="number"
            required
            min={1}
            className="w-28"
            disabled={!isOwner}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Field>
      )}
      <Button type="submit" variant="primary" busy={saving.isPending} disabled={!isOwner || days === saved}>
        Save
      </Button>
    </form>
  );
}
