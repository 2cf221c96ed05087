import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../../kit/ui/button';
import { count } from '../../../kit/ui/format';
import { Textarea } from '../../../kit/ui/input';
import { Popover } from '../../../kit/ui/popover';
import { Select } from '../../../kit/ui/select';
import { inOrder } from '../../../kit/ui/text-block';
import { type EarlierMessage, earlierMessages, type Values } from '../preview/values';

const ROLES = [
  { value: 'user', label: 'Visitor' },
  { value: 'assistant', label: 'Bot' },
] as const;

export function EarlierMessages({ values }: { values: Values }): ReactNode {
  const messages = earlierMessages(values.given.chat_history);
  const set = (next: EarlierMessage[]): void =>
    values.set('chat_history', next.length > 0 ? JSON.stringify(next) : '');
  const nextRole = messages.at(-1)?.role === 'user' ? 'assistant' : 'user';
  return (
    <Popover
      label="Earlier messages"
      className="flex w-120 flex-col gap-2 *:shrink-0"
      trigger={
        <Button size="sm">
          {messages.length > 0 ? count(messages.length, 'earlier message') : 'Earlier messages'}
        </Button>
      }
    >
      <p className="text-muted text-sm">What was said before the question, oldest first.</p>
      {inOrder(messages, (message, at) => (
        <div className="flex items-start gap-1.5">
          <Select
            aria-label={`Speaker of message ${at + 1}`}
            className="w-24 shrink-0"
            value={message.role}
            options={ROLES}
            onChange={(role) => set(messages.with(at, { ...message, role }))}
          />
          <Textarea
            aria-label={`Message ${at + 1}`}
            className="max-h-32"
            autoFocus={message.content === ''}
            value={message.content}
            onChange={(event) => set(messages.with(at, { ...message, content: event.target.value }))}
          />
          <IconButton
            icon={X}
            label={`Remove message ${at + 1}`}
            onClick={() => set(messages.toSpliced(at, 1))}
          />
        </div>
      ))}
      <Button
        variant="dashed"
        icon={Plus}
        onClick={() => set([...messages, { role: nextRole, content: '' }])}
      >
        Add a message
      </Button>
    </Popover>
  );
}
