import { Clock } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { Badge } from '../../kit/ui/badge';
import { IconButton } from '../../kit/ui/button';
import { useActiveRoute } from './chat-store';
import { DockHeader } from './dock-header';
import { useVariables } from './use-variables';

const StateForm = lazy(async () => ({ default: (await import('./state-form')).StateForm }));
const MAX_BADGES = 6;

export function StateInspector({ onAdvanceClock }: { onAdvanceClock(): void }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const route = useActiveRoute();
  const vars = useVariables();
  const plain = Object.entries(vars).filter(([, value]) => typeof value !== 'object' && value !== '');
  return (
    <section aria-label="State" className="flex max-h-[55%] shrink-0 flex-col border-t text-sm">
      <DockHeader
        title="State"
        isOpen={isOpen}
        onToggle={setOpen}
        action={<IconButton icon={Clock} label="Advance the clock" onClick={onAdvanceClock} />}
      >
        {/* Badges that do not fit wrap out of sight. */}
        <span className="flex h-4.5 min-w-0 flex-1 flex-wrap gap-1.5 overflow-hidden">
          <Badge>in {route}</Badge>
          {plain.slice(0, MAX_BADGES).map(([name, value]) => (
            <Badge key={name}>
              {name} {String(value).slice(0, 24)}
            </Badge>
          ))}
        </span>
      </DockHeader>
      {isOpen && (
        <Suspense>
          <StateForm />
        </Suspense>
      )}
    </section>
  );
}
