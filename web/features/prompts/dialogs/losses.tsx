import type { ReactNode } from 'react';
import { Notice } from '../../../kit/ui/notice';

export function Losses({ losses }: { losses: string[] }): ReactNode {
  if (losses.length === 0) return <Notice tone="good">Nothing is lost.</Notice>;
  return (
    <Notice tone="warn" title="Changed or left out">
      <ul className="list-disc pl-4">
        {[...new Set(losses)].map((loss) => (
          <li key={loss} className="wrap-anywhere">
            {loss}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
