import { FORM_PAYLOAD } from './forms/payload';
import { countWords } from './forms/read';
import { readerFor } from './forms/reader';
import { comparable, say, wording, wordsFor } from './forms/words';
import { Frame } from './frame';
import { handBack, statusOf } from './handoff';
import { offer, offeredPayload } from './offers';
import type { TurnRun } from './run';

/** Once the wait is over, it is answered as any old button of a form is. */
const STOP_PAYLOAD = `${FORM_PAYLOAD}stop_waiting`;
/** A longer message, such as "cancel my order", may be meant for the person. */
const MOST_WORDS = 2;

async function saysCancel(run: TurnRun, text: string): Promise<boolean> {
  const clock = { now: run.now, timeZone: run.bot.settings.time_zone };
  const reader = await readerFor(run);
  return (
    reader.read(text, { fields: [], values: {}, latest: [], asked: 'nothing', clock }).control === 'cancel'
  );
}

/** Lets a visitor end a hand-over to which nobody has come yet. Their other messages are left for the person. */
export async function letStopWaiting(run: TurnRun): Promise<void> {
  const { state, bot, message, savedContext: context } = run;
  if (!bot.settings.cancel_waiting || statusOf(state) !== 'waiting') return;
  const { click, typedClick, command } = message;
  const text = command?.name ?? message.text ?? '';
  const isOwnWord = [...wordsFor(run, 'cancel'), ...wordsFor(run, 'stop_waiting')].includes(comparable(text));
  const isCancel = text !== '' && (await saysCancel(run, text));
  const stops =
    (click ?? typedClick)?.payload === STOP_PAYLOAD ||
    isOwnWord ||
    (isCancel && countWords(text) <= MOST_WORDS);
  const isButton =
    run.event.payload ?? typedClick ?? offeredPayload({ offers: state.earlierOffers ?? {} }, text);
  if (!stops && !isCancel && !isButton) return;
  const frame = Frame.of(run, { context, chain: [context.route], handedOver: false }, 0).open({
    kind: 'pause',
    label: stops ? 'end of the hand-over' : 'offer to stop waiting',
    note: stops ? 'the visitor stopped waiting' : undefined,
  });
  if (stops) {
    Object.assign(state, handBack(state));
    return say(frame, wording(frame, 'stopped_waiting'));
  }
  const button = { title: wording(frame, 'stop_waiting'), payload: STOP_PAYLOAD };
  offer(state, button.title, button.payload);
  frame.send({ type: 'quick_replies', text: wording(frame, 'still_waiting'), options: [button] });
}
