import type { PromptMessage } from '@repartee/shared/prompts/messages';
import type { ReactNode } from 'react';
import { Badge } from '../../../kit/ui/badge';
import type { Tone } from '../../../kit/ui/styles';
import { TokenCount } from '../editor/token-count';

const ROLE_TONES: Record<PromptMessage['role'], Tone> = {
  system: 'neutral',
  user: 'accent',
  assistant: 'good',
};

function Block({
  title,
  tone,
  text,
  children = text,
}: {
  title: string;
  tone: Tone;
  text: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="rounded-lg border bg-surface px-3 py-2">
      <div className="mb-1 flex items-center justify-between">
        <Badge tone={tone}>{title}</Badge>
        <TokenCount text={text} />
      </div>
      <p className="wrap-anywhere whitespace-pre-wrap font-mono text-sm leading-5">{children}</p>
    </li>
  );
}

export function MessageList({ messages }: { messages: PromptMessage[] }): ReactNode {
  return (
    <ol aria-label="Rendered messages" className="flex flex-col gap-2">
      {[...messages.entries()].map(([position, { role, content }]) => (
        <Block key={position} title={role} tone={ROLE_TONES[role]} text={content} />
      ))}
    </ol>
  );
}

/** A Command R prompt, with its special tokens picked out and each turn on a new line. */
export function RawPrompt({ text }: { text: string }): ReactNode {
  return (
    <ol aria-label="Raw prompt">
      <Block title="raw completion" tone="info" text={text}>
        {[...text.split(/((?:<\|?[A-Z_]+_TOKEN\|?>)+)/).entries()].map(([position, part]) =>
          position % 2 ? (
            <span key={position} className="my-1 block text-accent-ink text-xs">
              {part}
            </span>
          ) : (
            part
          ),
        )}
      </Block>
    </ol>
  );
}
