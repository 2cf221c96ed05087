import { messageOf, ReparteeError } from '@repartee/shared/errors';
import { useEffect, useRef, useState } from 'react';
import { streamed } from '../../../browser/response';
import type { PublishMessage, PublishProgress, PublishResult } from '../../../kit/api/client';
import { saveStatus } from '../../../kit/bot/session';
import { botParam, getSession, saveNow } from '../../../kit/bot/store';
import { refreshReleases, routes } from './queries';

interface PublishAttempt {
  /** This is set only while publishing is under way. */
  progress?: PublishProgress;
  result?: PublishResult;
  failure?: string;
}

interface Publishing extends PublishAttempt {
  start(request: { note: string; override?: string }): Promise<void>;
  cancel(): void;
}

/** Publishing stops when the calling component goes. */
export function usePublishing(): Publishing {
  const [attempt, setAttempt] = useState<PublishAttempt>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const start: Publishing['start'] = async (json) => {
    running.current = new AbortController();
    const { signal } = running.current;
    setAttempt({ progress: { step: 'copy', share: 0 } });
    let outcome: PublishAttempt = {
      failure: 'The connection closed early. See under Deploy whether it was published.',
    };
    try {
      await saveNow();
      if (saveStatus(getSession().state) !== 'saved')
        throw new ReparteeError('unsaved', 'Your latest edits are not saved yet, so they would be left out.');
      const request = routes.$post({ param: botParam(), json }, { init: { signal } });
      for await (const message of streamed<PublishMessage>(request)) {
        if (message.type === 'progress') setAttempt({ progress: message });
        else outcome = { result: message.result };
      }
    } catch (error) {
      outcome = { failure: signal.aborted ? 'Publishing was cancelled.' : messageOf(error) };
    }
    await refreshReleases();
    setAttempt(outcome);
  };
  return { ...attempt, start, cancel: () => running.current?.abort() };
}
