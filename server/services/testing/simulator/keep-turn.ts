import { CallRecorder } from '@repartee/shared/dialogue/call-recorder';
import {
  type RecordedTurn,
  recordTurnUnlessStopped,
  type TurnInput,
} from '@repartee/shared/dialogue/recorded-turn';
import { reportFailure } from '../../../base/log/failures';
import type { BotRuntime } from '../../../core/workspace/runtime/bot-runtime';
import { noteTurn } from '../../language/to-teach';
import { createPorts, type TurnOptions } from '../../turns/ports';
import { traceTurn } from '../../turns/tracing/trace-turn';
import { type StoredTurn, storeTurn } from '../simulator-chats/store';

/** What, with the event and the turn, makes a `RecordedTurn`; and where it is stored, unless that failed. */
export type KeptTurn = Omit<RecordedTurn, 'event' | 'turn'> & { stored?: StoredTurn };

/** A real turn that is recorded and stored, so that it can be replayed or become a test. */
export async function keepTurn(
  runtime: BotRuntime,
  turnInput: TurnInput,
  follows: StoredTurn | undefined,
  options: TurnOptions,
): Promise<RecordedTurn & KeptTurn> {
  const recorded = await traceTurn(
    { runtime, event: turnInput.event },
    createPorts(runtime, options),
    (ports) =>
      recordTurnUnlessStopped(
        { bot: options.bot ?? runtime.requireBot(), ports },
        new CallRecorder('all'),
        turnInput,
      ),
  );
  // The turn has happened, whether or not the database can be written.
  await noteTurn(runtime, turnInput.event, { state: recorded.after, turn: recorded.turn }).catch(
    reportFailure,
  );
  const stored = await storeTurn(runtime, recorded, follows).catch(
    (error: unknown) => void reportFailure(error),
  );
  return { ...recorded, stored };
}
