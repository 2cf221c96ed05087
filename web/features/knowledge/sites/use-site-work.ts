import type { Site } from '@repartee/shared/bot/schema/knowledge-index';
import { useEffect, useRef, useState } from 'react';
import { streamed } from '../../../browser/response';
import {
  api,
  type FoundPages,
  type SiteMessage,
  type SiteReport,
  type WalkProgress,
} from '../../../kit/api/client';
import { refreshFiles, saveNow } from '../../../kit/bot/store';
import { indexParam, refreshIndexes } from '../queries';

const siteApi = api.sites.bots[':bot'].knowledge[':index'].site;

interface SiteWork {
  /** Set while the site is being read. */
  progress?: WalkProgress;
  error?: Error;
  /** These two give nothing when they fail or are cancelled. */
  find(site: Site): Promise<FoundPages | undefined>;
  sync(site: Site & { just_found?: boolean }): Promise<SiteReport | undefined>;
}

/** Reads a site, until the component that asked for it goes away. */
export function useSiteWork(index: string): SiteWork {
  const [state, setState] = useState<Pick<SiteWork, 'progress' | 'error'>>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function run<Result>(
    url: string,
    request: (init: RequestInit) => Parameters<typeof streamed>[0],
  ): Promise<Result | undefined> {
    running.current = new AbortController();
    const { signal } = running.current;
    setState({ progress: { found: 0, expected: 0, url } });
    try {
      await saveNow();
      for await (const message of streamed<SiteMessage<Result>>(request({ signal }))) {
        if (message.type === 'progress') setState({ progress: message });
        else {
          setState({});
          return message.result;
        }
      }
      throw new Error('The server stopped before the end. Try again.');
    } catch (error) {
      if (!signal.aborted) setState({ error: error as Error });
      return undefined;
    }
  }
  const param = indexParam(index);
  return {
    ...state,
    find: (json) => run<FoundPages>(json.url, (init) => siteApi.pages.$post({ param, json }, { init })),
    async sync(json) {
      const report = await run<SiteReport>(json.url, (init) => siteApi.$post({ param, json }, { init }));
      await Promise.all([refreshFiles(), refreshIndexes()]);
      return report;
    },
  };
}
