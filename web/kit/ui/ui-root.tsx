import { Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { QuestionHost } from './ask';
import { useToasts } from './toast';
import { ToastHost } from './toast-host';

/** What the kit needs once, around the whole page. */
export function UiRoot({ children }: { children: ReactNode }): ReactNode {
  const isToasting = useToasts(({ shown }) => shown.length > 0);
  return (
    <Tooltip.Provider delayDuration={450}>
      {children}
      <QuestionHost />
      {isToasting && <ToastHost />}
    </Tooltip.Provider>
  );
}
