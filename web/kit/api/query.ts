import { MutationCache, QueryClient } from '@tanstack/react-query';
import { toastError } from '../ui/toast';

/** A failed mutation shows its message, unless it has an `onError` of its own. */
export const queryClient = new QueryClient({
  // The server is usually on this machine, so the browser being offline says nothing about it.
  defaultOptions: {
    queries: { retry: false, refetchOnWindowFocus: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
  mutationCache: new MutationCache({
    onError: (error, _variables, _context, mutation) => mutation.options.onError || toastError(error),
  }),
});
