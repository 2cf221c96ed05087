import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from './button';
import { cn } from './cn';
import { floatingStyle } from './styles';

const widths = { sm: 'max-w-105', md: 'max-w-140', lg: 'max-w-200', xl: 'max-w-280' };

interface DialogProps {
  title: string;
  description?: ReactNode;
  /** True unless given, so a dialog can simply be mounted while it is wanted. */
  open?: boolean;
  /** Without it, the dialog cannot be dismissed. */
  onClose?(): void;
  /** Makes the dialog a form: Enter, or a `type="submit"` button in the footer, calls it. */
  onSubmit?(): void;
  size?: keyof typeof widths;
  footer?: ReactNode;
  children?: ReactNode;
}

export function Dialog({ open = true, ...props }: DialogProps): ReactNode {
  return open && <OpenDialog {...props} />;
}

function OpenDialog({
  title,
  description,
  onClose,
  onSubmit,
  size = 'md',
  footer,
  children,
}: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  const body = useRef<HTMLDivElement>(null);
  const Container = onSubmit ? 'form' : 'div';
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-50 flex items-start justify-center bg-scrim p-4 pt-[10vh]">
          <Radix.Content
            aria-modal
            {...(!description && { 'aria-describedby': undefined })}
            className={cn(floatingStyle, 'relative flex max-h-[82vh] w-full flex-col', widths[size])}
            onOpenAutoFocus={(event) => {
              const first = body.current?.querySelector<HTMLElement>(
                '[data-autofocus], input:enabled:not([type=file], [aria-hidden]), textarea:enabled',
              );
              if (!first) return;
              event.preventDefault();
              first.focus();
              if (first instanceof HTMLInputElement) first.select();
            }}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
            }}
          >
            <Container
              className="flex min-h-0 flex-col"
              onSubmit={(event) => {
                if (!onSubmit) return;
                event.preventDefault();
                event.stopPropagation();
                onSubmit();
              }}
            >
              <div className="px-5 pt-4 pr-12 pb-3">
                <Radix.Title className="wrap-anywhere font-semibold text-lg">{title}</Radix.Title>
                {description && (
                  <Radix.Description asChild>
                    <div className="mt-1 text-muted">{description}</div>
                  </Radix.Description>
                )}
              </div>
              {children && (
                <div
                  ref={(element) => {
                    body.current = element;
                    // Text that scrolls must be reachable by keyboard.
                    if (element && element.scrollHeight > element.clientHeight) element.tabIndex = 0;
                  }}
                  className="flex min-h-0 flex-col gap-4 overflow-y-auto px-5 pt-1 pb-5 -outline-offset-2 *:shrink-0"
                >
                  {children}
                </div>
              )}
              {footer && (
                <div className="flex items-center justify-end gap-2 border-t px-5 py-3">{footer}</div>
              )}
            </Container>
            {onClose && (
              <Button
                variant="ghost"
                icon={X}
                aria-label="Close"
                onClick={onClose}
                className="absolute top-3.5 right-3.5 size-7 p-0"
              />
            )}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
