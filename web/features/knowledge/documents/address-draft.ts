import { create } from 'zustand';
import { indexKey } from '../queries';

/** An open dialog that asks for a web address, with what is typed in it. */
export interface AddressDraft {
  dialog: 'url' | 'site';
  address: string;
  /** The most pages of a site. */
  limit?: string;
}

const useAllDrafts = create<Record<string, AddressDraft | undefined>>(() => ({}));

/** It outlasts the screen, since an address may first have to be allowed in Settings. */
export function useAddressDraft(index: string): [AddressDraft | undefined, (draft?: AddressDraft) => void] {
  const owner = indexKey(index);
  return [useAllDrafts((all) => all[owner]), (draft) => useAllDrafts.setState({ [owner]: draft })];
}
