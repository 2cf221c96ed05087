import type { AskingOptions } from '../../../bot/actions/models';
import type { Citation, CutReason } from '../../../bot/reply';
import { ReparteeError } from '../../../errors';
import type { AgentOptions } from '../../../models/agent/run-agent';
import type { ChatResult } from '../../../models/port';
import { cutNotes } from '../../../models/unfinished';
import { answerHtml } from '../../../text/answer-html';
import { partialHtml } from '../../../text/partial-html';
import type { Frame } from '../../frame';

type Answering = Pick<AskingOptions, 'checks' | 'retry'> & { into?: string; say: boolean };

const isSent = ({ into, say }: Answering) => into === undefined || say;

/** Does the work of writing an answer, which streams unless it may yet be turned down. Stop keeps what has gone out. */
export async function streaming<Result>(
  frame: Frame,
  options: Answering,
  work: (options: AgentOptions) => Promise<Result>,
): Promise<Result> {
  const { ports } = frame.run;
  const { signal } = ports;
  if (!frame.sendsEarly || frame.at.toGroup || !isSent(options)) return work({ signal });
  frame.flush();
  ports.emit?.({ type: 'typing' });
  const mayBeTurnedDown = options.checks.length > 0 || (options.retry?.samples ?? 1) > 1;
  if (!ports.emit || ports.wholeReplies || mayBeTurnedDown) return work({ signal });

  let written = '';
  const onText = (text: string) => {
    written += text;
    ports.emit?.({ type: 'delta', text });
  };
  const onRetract = () => {
    written = '';
    ports.emit?.({ type: 'retract' });
  };
  try {
    return await work({ signal, onText, onRetract });
  } catch (error) {
    if (written && signal?.aborted) {
      frame.send({ type: 'text', text: written, html: partialHtml(written), stopped: true });
      frame.flush();
    } else if (written) onRetract();
    throw error;
  }
}

export interface WrittenAnswer {
  text: string;
  citations?: Citation[];
  cut?: CutReason;
}

export function deliver(
  frame: Frame,
  options: Answering,
  { text, citations = [], cut }: WrittenAnswer,
): void {
  if (cut) frame.note(cutNotes[cut]);
  if (options.into) frame.setVariable(options.into, text);
  if (!isSent(options)) return;
  frame.send({
    type: 'text',
    text,
    html: answerHtml(text, citations),
    ...(citations.length > 0 && { citations }),
    ...(cut && { cut }),
  });
  if (frame.sendsEarly) frame.flush();
}

export function emptyReplyError({ finish, receipt }: ChatResult): ReparteeError {
  const reasons: Partial<Record<ChatResult['finish'], string>> = {
    length: 'it used up its tokens first. Raise "Longest reply, in tokens" (max_tokens)',
    filtered: "the provider's content filter held it back",
  };
  return new ReparteeError(
    'empty_reply',
    `${receipt.model} gave no answer: ${reasons[finish] ?? 'its reply was empty'}.`,
  );
}
