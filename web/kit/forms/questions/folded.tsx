import { type ReactNode, useState } from 'react';
import { Disclosure } from '../../ui/layout';

interface FoldedProps {
  summary: string;
  /** Something inside has a value or a problem. */
  isInUse: boolean;
  children: ReactNode;
}

/** Rarer fields. They unfold when in use, and do not fold again as their last text is deleted. */
export function Folded({ summary, isInUse, children }: FoldedProps): ReactNode {
  const [wasInUse, setWasInUse] = useState(isInUse);
  if (isInUse && !wasInUse) setWasInUse(true);
  return (
    <Disclosure summary={summary} open={wasInUse || undefined}>
      <div className="flex flex-col gap-2.5">{children}</div>
    </Disclosure>
  );
}
