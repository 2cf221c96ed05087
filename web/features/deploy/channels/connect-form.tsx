import { settingsFile } from '@repartee/shared/bot/bot';
import { channelNames, factsOf, type MessagingChannel } from '@repartee/shared/bot/platforms/table';
import { editYaml } from '@repartee/shared/bot/yaml/edit';
import type { ConnectionMode, ConnectionView } from '@repartee/shared/channels/connection';
import { useMutation } from '@tanstack/react-query';
import { type FormEvent, type ReactNode, useState } from 'react';
import { unwrap } from '../../../browser/response';
import { botParam, editFile, getBot } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { Field } from '../../../kit/ui/field';
import { Input } from '../../../kit/ui/input';
import { Notice } from '../../../kit/ui/notice';
import { Segmented } from '../../../kit/ui/tabs';
import { toast } from '../../../kit/ui/toast';
import { guides } from './guides';
import { refreshChannels, routes } from './queries';

interface ConnectFormProps {
  channel: MessagingChannel;
  connection?: ConnectionView;
  publicUrl: string | null;
}

const modes = [
  { value: 'polling', label: 'Polling' },
  { value: 'webhook', label: 'Webhook' },
] as const;

const modeHints: Record<ConnectionMode, string> = {
  polling: 'This server fetches its messages, so it works from any computer.',
  webhook: 'Messages are delivered to this server, which needs a public https address.',
};

function knownOrigin({ connection, publicUrl }: ConnectFormProps): string {
  const own = location.protocol === 'https:' ? location.origin : '';
  return connection?.webhook_url ? new URL(connection.webhook_url).origin : (publicUrl ?? own);
}

/** A new bot is held to no platform's limits until it is on one. */
function checkRepliesFor(channel: MessagingChannel): void {
  const bot = getBot();
  const { fits } = bot.settings;
  if (fits.includes(channel)) return;
  editFile(`Check replies for ${channelNames[channel]}`, settingsFile(bot), (text) =>
    editYaml(text, [{ op: 'set', path: ['fits'], value: [...fits, channel] }]),
  );
}

export function ConnectForm(props: ConnectFormProps): ReactNode {
  const { channel, connection } = props;
  const { credentials: fields, canPoll } = factsOf(channel).setup;
  const [credentials, setCredentials] = useState<Record<string, string>>({});
  const [origin, setOrigin] = useState(knownOrigin(props));
  const [mode, setMode] = useState<ConnectionMode>(
    connection?.mode ?? (canPoll && !origin.startsWith('https:') ? 'polling' : 'webhook'),
  );
  const [wasSent, setSent] = useState(false);

  const connect = useMutation({
    mutationFn: () => {
      const json = { credentials, mode, public_url: mode === 'webhook' ? origin.trim() : undefined };
      return unwrap(routes.channels[':channel'].$put({ param: { ...botParam(), channel }, json }));
    },
    async onSuccess({ name }) {
      await refreshChannels();
      setCredentials({});
      checkRepliesFor(channel);
      toast(`Connected to ${name}.`);
    },
    // The form shows the failure, so no toast is needed.
    onError: () => {},
  });

  const faults = fields.map(({ name, pattern, shape }) => {
    const value = credentials[name]?.trim();
    if (!value) return connection ? undefined : 'This is needed.';
    return pattern.test(value) ? undefined : `This should be ${shape}.`;
  });
  const originFault =
    mode === 'webhook' && !/^https?:\/\/[^\s/]+\/?$/.test(origin.trim())
      ? 'Give an address with no path, such as https://bots.example.com.'
      : undefined;

  function submit(event: FormEvent): void {
    event.preventDefault();
    setSent(true);
    if (!originFault && !faults.some(Boolean)) connect.mutate();
  }

  return (
    <form onSubmit={submit} className="flex flex-col gap-3">
      {fields.map(({ name, label, isSecret }, index) => (
        <Field
          key={name}
          label={label}
          hint={guides[channel].hints[name]}
          error={wasSent ? faults[index] : undefined}
        >
          <Input
            type={isSecret ? 'password' : 'text'}
            autoComplete={isSecret ? 'new-password' : 'off'}
            placeholder={connection && 'Leave empty to keep the stored one'}
            value={credentials[name] ?? ''}
            onChange={({ target }) => setCredentials({ ...credentials, [name]: target.value })}
          />
        </Field>
      ))}
      {canPoll && (
        <Field label="How messages arrive" hint={modeHints[mode]}>
          <Segmented<ConnectionMode>
            aria-label="How messages arrive"
            className="self-start"
            value={mode}
            onChange={setMode}
            options={modes}
          />
        </Field>
      )}
      {mode === 'webhook' && (
        <Field
          label="Public address of this server"
          hint={`${channelNames[channel]} must reach it over https. From your own computer, use a tunnel.`}
          error={wasSent ? originFault : undefined}
        >
          <Input
            placeholder="https://bots.example.com"
            value={origin}
            onChange={({ target }) => setOrigin(target.value)}
          />
        </Field>
      )}
      {connect.error && (
        <Notice tone="bad" title={connection ? 'Nothing was changed' : 'Not connected'}>
          {connect.error.message}
        </Notice>
      )}
      <Button type="submit" variant="primary" className="self-start" busy={connect.isPending}>
        {connection ? 'Check and save' : 'Check and connect'}
      </Button>
    </form>
  );
}
