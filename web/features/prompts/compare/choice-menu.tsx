import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../../kit/ui/button';
import { Menu } from '../../../kit/ui/menu';

/** A button that shows a choice, over the menu that changes it. */
export function ChoiceMenu({
  label,
  text,
  children,
}: {
  label: string;
  text: string;
  children: ReactNode;
}): ReactNode {
  const trigger = (
    <Button size="sm" aria-label={`${label}: ${text}`} className="min-w-0 max-w-56">
      <span className="truncate">{text}</span>
      <ChevronDown aria-hidden className="shrink-0 text-muted" />
    </Button>
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}
