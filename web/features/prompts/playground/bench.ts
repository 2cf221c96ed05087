import type { Bot } from '@repartee/shared/bot/bot';
import type { Place } from '@repartee/shared/bot/problem';
import { DRAFT } from '@repartee/shared/bot/schema/prompt-labels';
import { isSame } from '@repartee/shared/dialogue/difference';
import type { JsonObject } from '@repartee/shared/json';
import { type AnswerSettings, versionsInUse } from '@repartee/shared/prompts/callers';
import { type Candidate, candidateOf, usualSettings } from '@repartee/shared/prompts/candidate';
import type { PromptEntry } from '@repartee/shared/prompts/library';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { getBotId } from '../../../kit/bot/store';
import { type Source, sourceOf } from '../source';

/** A saved version never changes, so what it is tried with is kept beside it. */
export interface SavedColumn {
  version: string;
  settings?: AnswerSettings;
}

/** How one prompt's playground is set up. Drafts are files, and each of them has a column. */
export interface Bench {
  /** By default, the versions in use. */
  saved?: SavedColumn[];
  /** The action that runs go through, or `alone`. By default, the first that uses the prompt. */
  flow?: Place | 'alone';
  tools?: string[];
  schema?: JsonObject;
}

const UNTOUCHED: Bench = {};

const useBenches = create(persist((): Record<string, Bench> => ({}), { name: 'repartee.playground' }));

export const benchKey = (name: string): string => `${getBotId()}/${name}`;

export function useBench(name: string): Bench {
  return useBenches((all) => all[benchKey(name)] ?? UNTOUCHED);
}

export function changeBench(name: string, changes: Bench): void {
  useBenches.setState((all) => ({ [benchKey(name)]: { ...all[benchKey(name)], ...changes } }));
}

export interface Column {
  /** Tells it from the others, of which some may show the same version. */
  key: string;
  source: Source;
  /** What its header shows, which is what is sent. */
  candidate: Candidate;
  /** Its place among the saved versions' columns, unless it is a draft's. */
  position?: number;
  /** It has another model or other parameters than the version runs with. */
  isVaried: boolean;
}

export function savedColumns(bot: Bot, entry: PromptEntry, { saved }: Bench): SavedColumn[] {
  const exists = ({ version }: SavedColumn): boolean =>
    entry.versions.some((each) => each.version === version);
  return (saved ?? versionsInUse(bot, entry.name).map((version) => ({ version }))).filter(exists);
}

/** `own` is what the action in the flow sends of itself. */
export function columnsOf(
  bot: Bot,
  entry: PromptEntry,
  saved: SavedColumn[],
  own?: AnswerSettings,
): Column[] {
  const columnFor = ({ version, settings = {} }: SavedColumn, position?: number): Column => {
    const source = sourceOf(entry, version);
    const { model, ...parameters } = settings;
    const picked = model !== undefined && Object.hasOwn(bot.settings.models, model) ? settings : parameters;
    const usual = usualSettings(bot, entry.name, source, own);
    const candidate = candidateOf(version, { ...usual, ...picked });
    const isVaried = !isSame(usual, { ...usual, ...picked });
    return {
      key: position === undefined ? version : `${version} ${position}`,
      source,
      candidate,
      position,
      isVaried,
    };
  };
  const drafts = entry.drafts.length > 0 ? entry.drafts : [{ version: DRAFT }];
  return [...saved.map(columnFor), ...drafts.map(({ version }) => columnFor({ version }))];
}
