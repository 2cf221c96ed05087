import type { Bot } from '../../bot/bot';
import type { FileChanges } from '../../bot/files';
import { DEFAULT_LABEL, DRAFT, isDraft } from '../../bot/schema/prompt-labels';
import { DEFAULT_MODEL } from '../../models/port';
import { type AnswerSettings, type Caller, callersOf } from '../../prompts/callers';
import { type Candidate, settingsOf, writtenSettings } from '../../prompts/candidate';
import { asDraft, labelChanges, moveLabel, saveVersion, type VersionDetails } from '../../prompts/edits';
import { editFrontMatter } from '../../prompts/front-matter';
import { findEntry, findSource, parseReference } from '../../prompts/reference';
import { ChangeSet } from './change-set';
import { setOptions } from './set-options';

type Key = keyof AnswerSettings;

export interface Promotion {
  /** What the front matter lacks for the candidate's answers. */
  missing: AnswerSettings;
  /** A draft becomes a version, and so does a saved one that was tried with other settings. */
  makesVersion: boolean;
  /** The actions whose own settings would overrule the candidate's. */
  overruling: { caller: Caller; keys: Key[] }[];
  /** The actions that name a version or a label of their own, and so do not change. */
  elsewhere: Caller[];
  following: Caller[];
}

function clashes({ own }: Caller, wanted: AnswerSettings): Key[] {
  return (Object.keys(wanted) as Key[]).filter((key) => own[key] !== undefined && own[key] !== wanted[key]);
}

export function planPromotion(bot: Bot, name: string, candidate: Candidate): Promotion {
  const wanted = settingsOf(candidate);
  const source = findSource(bot.files, `${name}@${candidate.version}`);
  const written: AnswerSettings = { model: DEFAULT_MODEL, ...writtenSettings(bot, source) };
  const callers = callersOf(bot, name);
  const following = callers.filter(({ followsDefault }) => followsDefault);
  const lacking = (Object.keys(wanted) as Key[]).filter((key) => wanted[key] !== written[key]);
  const isGiven = (key: Key) =>
    following.length > 0 && following.every(({ own }) => own[key] === wanted[key]);
  return {
    missing: Object.fromEntries(lacking.map((key) => [key, wanted[key]])),
    makesVersion: isDraft(source.version) || !lacking.every(isGiven),
    overruling: following
      .map((caller) => ({ caller, keys: clashes(caller, wanted) }))
      .filter(({ keys }) => keys.length > 0),
    elsewhere: callers.filter(({ followsDefault }) => !followsDefault),
    following,
  };
}

/** Makes the candidate the default, so that the bot answers with its text, its model and its parameters. */
export function promote(bot: Bot, name: string, candidate: Candidate, details: VersionDetails): FileChanges {
  const { missing, makesVersion, overruling } = planPromotion(bot, name, candidate);
  const source = findSource(bot.files, `${name}@${candidate.version}`);
  const set = new ChangeSet(bot);
  if (makesVersion) {
    const text = editFrontMatter(isDraft(source.version) ? source.text : asDraft(source.text), {
      ...missing,
    });
    set.apply(saveVersion(bot.files, name, { ...details, labels: [DEFAULT_LABEL] }, text));
    if (isDraft(source.version)) set.write(source.file, null);
  } else set.apply(moveLabel(bot.files, name, DEFAULT_LABEL, source.version));

  for (const { caller, keys } of overruling) {
    // An index may serve other prompts too, so its model is overruled and not removed.
    const left = (key: Key) => (key === 'model' && caller.indexModel ? candidate.model : undefined);
    setOptions(set, caller.place, Object.fromEntries(keys.map((key) => [key, left(key)])));
  }
  return set.changes;
}

/** The bot as it would be with this draft wherever the prompt is used, for a chat. Nothing is saved. */
export function withDraft(bot: Bot, name: string, draft = DRAFT): Bot {
  const source = findSource(bot.files, `${name}@${draft}`);
  const labels = [DEFAULT_LABEL, ...findEntry(bot.files, name).labels.keys()];
  const set = new ChangeSet(bot).apply(
    labelChanges(bot.files, name, Object.fromEntries(labels.map((label) => [label, source.version]))),
  );
  const written = writtenSettings(bot, source);
  for (const caller of callersOf(bot, name)) {
    const { section } = parseReference(caller.reference);
    setOptions(set, caller.place, {
      ...(!caller.followsDefault && { prompt: section ? `${name}#${section}` : name }),
      ...Object.fromEntries(clashes(caller, written).map((key) => [key, written[key]])),
    });
  }
  return set.bot;
}
