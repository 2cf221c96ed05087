import type { ChoiceOptions } from '../../bot/actions/choices';
import { scriptPayload } from '../../bot/payload';
import type { Choice } from '../../bot/reply';
import { resolveScript } from '../../bot/routes';
import { titlePayload } from '../../bot/translation/lookup';
import { ReparteeError } from '../../errors';
import type { Frame } from '../frame';
import { untranslated } from '../language';
import { turnLimits } from '../limits';
import { offer, sendablePayload } from '../offers';
import { choicePayload } from '../stories/choices';
import { framesFor } from './items';

/** Renders buttons, rows or cards; one with `each` stands for as many as its list has items. */
export function repeated<Item extends { each?: string; as: string }, Result>(
  frame: Frame,
  items: readonly Item[],
  render: (item: Item, frame: Frame) => Result,
): Result[] {
  return items.flatMap((item) => {
    const frames = item.each ? framesFor(frame, item.each, item.as) : [frame];
    if (frames.length > turnLimits.repeats) {
      throw new ReparteeError(
        'repeat_limit',
        `"${item.each}" has ${frames.length} items; a reply takes ${turnLimits.repeats}.`,
      );
    }
    return frames.map((inner) => {
      inner.spendStep();
      return render(item, inner);
    });
  });
}

function payloadOf(frame: Frame, options: ChoiceOptions): string | undefined {
  const script = frame.optionalText(options.reply);
  const payload = script
    ? scriptPayload(resolveScript(frame.run.bot, frame.at.context.route, script) ?? script)
    : frame.optionalText(options.payload);
  if (payload === undefined) return undefined;
  const params = frame.values(options.params);
  const isPlain = Object.keys(params).length === 0;
  return (
    choicePayload(frame.run, payload, params) ??
    (isPlain ? payload : `${payload.split(':')[0]}:${JSON.stringify(params)}`)
  );
}

/** `typed` says whether typing the title is to count as a click; undefined leaves that to the bot's setting. */
export function renderChoice(frame: Frame, options: ChoiceOptions, typed: boolean | undefined): Choice {
  const { state, bot } = frame.run;
  const title = frame.prose(options.title);
  const url = frame.optionalText(options.url);
  const payload = url === undefined ? payloadOf(frame, options) : undefined;
  const source = untranslated(options).title;
  const isTranslated = () =>
    source !== options.title || (frame.run.language.cell && frame.text(source) !== title);
  if (payload === undefined && url === undefined && isTranslated()) {
    const sent = titlePayload(frame.text(source), title);
    offer(state, title, sent);
    return { title, payload: sendablePayload(state, sent) };
  }
  if (payload === undefined) return { title, url };
  if (typed ?? bot.settings.typed_postbacks) offer(state, title, payload);
  return { title, payload: sendablePayload(state, payload) };
}

export function renderChoices(
  frame: Frame,
  options: readonly ChoiceOptions[],
  typed: boolean | undefined,
): Choice[] {
  return repeated(frame, options, (choice, inner) => renderChoice(inner, choice, typed));
}
