import { scriptOfPayload } from '../../bot/payload';
import { findContext } from '../../bot/routes';
import { scriptTitle } from '../../bot/scripts';
import { isRecord, type Json } from '../../json';
import { runScript } from '../actions/logic';
import { say, wording } from '../forms/words';
import type { Frame } from '../frame';
import { attempt, isOver, type Matcher, miss } from '../matcher';
import type { Click } from '../message';
import { tryChoice } from '../stories/matchers';

export const tryLocation: Matcher = async (frame) => {
  const { location } = frame.run.event;
  if (!location) return false;
  return attempt(frame, 'location', '', {
    match: { ...location, lat: location.latitude, lon: location.longitude },
  });
};

/** A button that names its reply script needs no block, and works wherever the person is. */
async function runButtonScript(frame: Frame, name: string, params: Json, note?: string): Promise<boolean> {
  const script = frame.run.bot.yaml.script.get(name);
  const step = { kind: 'block', trigger: 'postback', outcome: 'matched' } as const;
  if (!script) {
    frame.open({ ...step, label: `button to ${name}`, note: 'its reply script is gone' });
    say(frame, wording(frame, 'old_button'));
    return true;
  }
  const title = scriptTitle(script);
  frame.run.chosenTitle = title;
  const place = { file: script.file, path: [] };
  const inner = frame
    .open({ ...step, label: `button to ${title}`, place, ...(note ? { note } : {}) })
    .with({ locals: { match: params, params }, signals: { continued: false, ended: false } });
  await runScript(inner, `/${name}`, isRecord(params) ? params : undefined);
  return true;
}

async function tryClick(frame: Frame, click: Click | undefined, note?: string): Promise<boolean> {
  if (!click) return false;
  const { action, params } = click;
  const script = scriptOfPayload(action);
  if (script !== undefined) return runButtonScript(frame, script, params, note);
  return (
    (await attempt(frame, 'postback', action, { match: params, params }, note)) ||
    (await tryChoice(frame, click.choice)) ||
    attempt(frame, 'any_postback', '', { match: action.toLowerCase(), params }, note)
  );
}

export const tryClicks: Matcher = async (frame) => {
  const { click, typedClick } = frame.run.message;
  if (!click && !typedClick) return miss(frame, 'postback', 'not a click');
  return (await tryClick(frame, click)) || tryClick(frame, typedClick, 'typed');
};

export const tryDeepLink: Matcher = async (frame) => {
  const { deepLink } = frame.run.message;
  return deepLink !== undefined && attempt(frame, 'deep_link', '', { match: deepLink.value });
};

export const tryAttachment: Matcher = async (frame) => {
  const { attachment } = frame.run.event;
  return attachment !== undefined && attempt(frame, 'any_attachment', '', { match: attachment });
};

export const tryMembership: Matcher = async (frame) => {
  const { membership, details = {} } = frame.run.event;
  return membership !== undefined && attempt(frame, 'membership', membership, { match: details });
};

/** The opt-in's own block, and then, whether or not there was one, the blocks for its payload. */
export const tryOptIn: Matcher = async (frame) => {
  const { run } = frame;
  const { recurring_notification: status, details } = run.event;
  if (!status) return false;
  const matched = await attempt(frame, 'recurring_notification', status, { match: { status, ...details } });
  if (isOver(frame)) return true;
  const { click } = run.message;
  const routed = click?.route === undefined ? undefined : findContext(run.bot, click.route);
  const handler = routed ? frame.with({ pass: { ...frame.at.pass, context: routed } }) : frame;
  return (await tryClick(handler, click)) || matched;
};
