import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import { streamed } from '../../browser/response';
import type { MatchMessage } from '../../kit/api/client';
import { queryClient } from '../../kit/api/query';
import { botParam, saveNow } from '../../kit/bot/store';
import { matches, matchesKey } from './queries';

interface MatchRequest {
  a: string;
  b?: string;
  judge: boolean;
}

export interface Matcher {
  /** Undefined unless a match is running. */
  progress?: { stage?: string; done: number; total: number };
  error: Error | null;
  warnings: string[];
  start(request: MatchRequest): void;
  cancel(): void;
  dismiss(): void;
}

const STARTING = { stage: 'Reading the tables', done: 0, total: 0 };

/** Runs a match and opens it. Leaving the screen cancels it. */
export function useMatcher(): Matcher {
  const [, navigate] = useLocation();
  const [progress, setProgress] = useState<NonNullable<Matcher['progress']>>(STARTING);
  const [warnings, setWarnings] = useState<string[]>([]);
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function follow(json: MatchRequest, signal: AbortSignal): Promise<string | undefined> {
    await saveNow();
    let id: string | undefined;
    for await (const message of streamed<MatchMessage>(
      matches.$post({ param: botParam(), json }, { init: { signal } }),
    )) {
      if (message.type === 'progress') setProgress(message);
      else if (message.type === 'warning') setWarnings((earlier) => [...earlier, message.message]);
      else id = message.id;
    }
    return id;
  }

  const { mutate, isPending, error, reset } = useMutation({
    async mutationFn(request: MatchRequest) {
      running.current = new AbortController();
      const { signal } = running.current;
      setProgress(STARTING);
      setWarnings([]);
      const id = await follow(request, signal).catch((cause) => {
        if (!signal.aborted) throw cause;
      });
      await queryClient.invalidateQueries({ queryKey: matchesKey() });
      if (id) navigate(`/matching/${id}`);
    },
    // The screen shows the failure, so no toast is needed.
    onError() {},
  });
  return {
    progress: isPending ? progress : undefined,
    error,
    warnings,
    start: mutate,
    cancel: () => running.current?.abort(),
    dismiss() {
      setWarnings([]);
      reset();
    },
  };
}
