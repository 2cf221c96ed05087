import { splitContextPrefix } from '../bot/routes';
import type { Frame } from './frame';
import { tryIntent } from './matching/meaning-matchers';
import type { TurnRun } from './run';
import { tryStories } from './stories/matchers';

/** Once a turn, or two blocks could hand a message back and forth with a model call each time. */
const redirected = new WeakSet<TurnRun>();

/** Treats the message as having another intent. False when no block or story takes it. */
export async function redirect(frame: Frame, intent: string): Promise<boolean> {
  const { run, at } = frame;
  if (redirected.has(run) || run.understanding?.intent === intent) return false;
  redirected.add(run);
  const { understanding, understandingStarted } = run;
  run.understanding = {
    entities: [],
    ...understanding,
    intent,
    confidence: 1,
    ranking: [{ intent, confidence: 1 }],
  };
  run.understandingStarted = Promise.resolve(run.understanding);
  const inner = frame.open({ kind: 'understanding', label: 'redirected', note: intent });
  const named = splitContextPrefix(run.bot, intent)?.context;
  for (const context of new Set([named ?? at.pass.context, at.pass.context, run.startContext])) {
    const pass = context === at.pass.context ? at.pass : { ...at.pass, context };
    if (await tryIntent(inner.with({ pass }))) return true;
  }
  if (await tryStories(inner)) return true;
  Object.assign(run, { understanding, understandingStarted });
  return false;
}
