import { create } from 'zustand';
import type { ListedPair } from '../../../kit/api/client';
import { keepResult, lastResult } from '../../../kit/ui/last-result';
import { indexKey } from '../queries';

const KIND = 'pair-drafts';

/** A pair as it is being typed. */
export interface Draft {
  /** The pair that it was made from. A new one has none. */
  was?: ListedPair;
  question: string;
  answer: string;
  /** One a line. */
  wordings: string;
}

type Drafts = Record<string, Draft>;

/** By index, so that what is typed outlasts a look at another screen, and a reload. */
const useAllDrafts = create<Record<string, Drafts>>(() => lastResult<Record<string, Drafts>>(KIND).all ?? {});
useAllDrafts.subscribe((all) => keepResult(KIND, 'all', all));

export function useDrafts(index: string): [Drafts, (key: string, draft?: Draft) => void] {
  const owner = indexKey(index);
  const setDraft = (key: string, draft?: Draft) =>
    useAllDrafts.setState((all) => {
      const { [key]: _, ...others } = all[owner] ?? {};
      return { [owner]: draft ? { ...all[owner], [key]: draft } : others };
    });
  return [useAllDrafts((all) => all[owner]) ?? {}, setDraft];
}

export function draftOf(was?: ListedPair): Draft {
  return {
    was,
    question: was?.question ?? '',
    answer: was?.answer ?? '',
    wordings: was?.wordings.join('\n') ?? '',
  };
}
