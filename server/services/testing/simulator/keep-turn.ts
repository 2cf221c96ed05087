import { type Cue, play, type Take } from '@repartee/shared/testing/take';
import { Tape } from '@repartee/shared/testing/tape';
import { reportFailure } from '../../../base/log/failures';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { noteTurn } from '../../language/inbox';
import { createPorts, type TurnOptions } from '../../turns/ports';
import { type StoredTurn, storeTurn } from '../simulator-chats/store';

/** What, with the event and the turn, makes a `Take`; and where it is stored, unless that failed. */
export type KeptTurn = Omit<Take, 'event' | 'turn'> & { stored?: StoredTurn };

/** A real turn that is recorded and stored, so that it can be replayed or become a test. */
export async function keepTurn(
  runtime: BotRuntime,
  cue: Cue,
  follows: StoredTurn | undefined,
  options: TurnOptions,
): Promise<Take & KeptTurn> {
  const take = await play(
    { bot: runtime.requireBot(), ports: createPorts(runtime, options) },
    new Tape('all'),
    cue,
  );
  // The turn has happened, whether or not the database can be written.
  await noteTurn(runtime, cue.event, { state: take.after, turn: take.turn }).catch(reportFailure);
  const stored = await storeTurn(runtime, take, follows).catch((error: unknown) => void reportFailure(error));
  return { ...take, stored };
}
