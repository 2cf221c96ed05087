import { X } from 'lucide-react';
import { Toast } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './button';
import { cn } from './cn';
import { toneIcons } from './notice';
import { floatingStyle, toneTints } from './styles';
import { useToasts } from './toast';

function dismiss(id: number): void {
  useToasts.setState(({ shown }) => ({ shown: shown.filter((other) => other.id !== id) }));
}

export function ToastHost(): ReactNode {
  const shown = useToasts((state) => state.shown);
  return (
    <Toast.Provider swipeDirection="down">
      {shown.map(({ id, message, tone = 'good', action }) => {
        const Icon = toneIcons[tone];
        return (
          <Toast.Root
            key={id}
            duration={tone === 'bad' || action ? 10_000 : 4000}
            onOpenChange={() => dismiss(id)}
            className={cn(floatingStyle, 'pointer-events-auto flex items-center gap-2.5 py-2 pr-2 pl-3')}
          >
            <Icon aria-hidden className={cn(toneTints[tone], 'bg-transparent')} />
            <Toast.Description className="wrap-anywhere min-w-0 flex-1">{message}</Toast.Description>
            {action && (
              <Toast.Action asChild altText={action.label}>
                <Button size="sm" onClick={action.run}>
                  {action.label}
                </Button>
              </Toast.Action>
            )}
            <Toast.Close asChild>
              <Button variant="ghost" size="sm" icon={X} aria-label="Dismiss" className="size-6 p-0" />
            </Toast.Close>
          </Toast.Root>
        );
      })}
      <Toast.Viewport className="pointer-events-none fixed bottom-5 left-1/2 z-70 flex w-max max-w-[min(34rem,90vw)] -translate-x-1/2 flex-col items-center gap-2 outline-none" />
    </Toast.Provider>
  );
}
