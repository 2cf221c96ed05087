import { readIntentPayload, wordsPayload } from '../../../bot/intent-payload';
import { findLabel } from '../../../bot/labels';
import type { Choice } from '../../../bot/reply';
import { localName } from '../../../bot/schema/action-server';
import { isRecord, type Json, type JsonObject } from '../../../json';
import { say } from '../../forms/words';
import type { Frame } from '../../frame';
import { offer, sendablePayload } from '../../offers';
import { runScript } from '../logic';

const textOf = (value: Json | undefined): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

const records = (value: Json | undefined): JsonObject[] =>
  Array.isArray(value) ? value.flatMap((item) => (isRecord(item) ? [item] : [])) : [];

/** Runs the reply script of that name, or else says the label. False if the bot has neither. */
export async function runNamed(frame: Frame, name: string, given: JsonObject = {}): Promise<boolean> {
  const { bot, state, locale } = frame.run;
  const own = localName(name);
  // A value that comes with a response stands in for the slot of its name.
  const inner = Object.keys(given).length
    ? frame.withLocals({ vars: { ...state.vars, ...given }, params: given })
    : frame;
  if (bot.yaml.script.has(own)) await runScript(inner, `/${own}`);
  else if (findLabel(bot, own, locale, state.channel).length === 0) return false;
  else say(frame, inner.withLocals({ response: own }).text('{{ label(response) }}'));
  return true;
}

function choiceOf({ run: { state } }: Frame, button: JsonObject): Choice {
  const [title, url, given] = [textOf(button.title), textOf(button.url), textOf(button.payload)];
  if (url) return { title, url };
  if (!given || given === title) return { title };
  const payload = readIntentPayload(given) ? given : wordsPayload(given);
  offer(state, title, payload);
  return { title, payload: sendablePayload(state, payload) };
}

/** Sends one of the server's messages. Its texts are never read as templates. */
export async function sendResponse(frame: Frame, message: JsonObject): Promise<void> {
  const { response, template, text, buttons, quick_replies, image, elements, attachment, custom, ...given } =
    message;
  const name = textOf(response ?? template);
  if (name && !(await runNamed(frame, name, given))) frame.note(`there is no response "${name}"`);
  const options = [...records(buttons), ...records(quick_replies)].map((one) => choiceOf(frame, one));
  if (options.length > 0) frame.send({ type: 'buttons', text: textOf(text), options });
  else say(frame, textOf(text));
  if (textOf(image)) frame.send({ type: 'image', text: '', url: textOf(image), buttons: [] });
  if (textOf(attachment)) frame.send({ type: 'document', text: '', url: textOf(attachment) });
  const cards = records(elements).map((card) => ({
    title: textOf(card.title),
    subtitle: textOf(card.subtitle) || undefined,
    image: textOf(card.image_url) || undefined,
    buttons: records(card.buttons).map((one) => choiceOf(frame, one)),
  }));
  if (cards.length > 0)
    frame.send({ type: 'carousel', text: '', cards, quick_replies: [], image_shape: 'horizontal' });
  if (isRecord(custom) && Object.keys(custom).length > 0) frame.send({ type: 'raw', text: '', body: custom });
}
