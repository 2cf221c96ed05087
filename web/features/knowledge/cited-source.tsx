import type { CitedSource } from '@repartee/shared/bot/reply';
import { type ReactNode, useCallback, useState } from 'react';
import { goToPlace } from '../../kit/nav/places';
import { SourceDialog } from './source-dialog';

/** Opens a source in its document or, if it is from outside the bot, in `dialog`. */
export function useCitedSource(): { openSource(source: CitedSource): void; dialog: ReactNode } {
  const [source, setSource] = useState<CitedSource>();
  const openSource = useCallback((cited: CitedSource) => {
    const { index, document, start, end } = cited;
    const span = start === undefined || end === undefined ? undefined : { start, end };
    if (index) goToPlace({ file: `knowledge/${index}/documents/${document}`, span });
    else setSource(cited);
  }, []);
  const dialog = source && <SourceDialog source={source} onClose={() => setSource(undefined)} />;
  return { openSource, dialog };
}
