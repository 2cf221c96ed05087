import { MutationCache, QueryClient, type UseMutationResult, useMutation } from '@tanstack/react-query';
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

/** A request whose failure is shown in place. It is forgotten with its component, as it may hold a key. */
export function useRequest<Result, Input = void>(
  request: (input: Input) => Promise<Result>,
): UseMutationResult<Result, Error, Input> {
  return useMutation({ mutationFn: request, gcTime: 0, onError() {} });
}
