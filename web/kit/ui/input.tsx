import { Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import { cn } from './cn';
import { useFieldControl } from './field';
import { controlStyle } from './styles';

export function Input({ className, ...rest }: ComponentProps<'input'>): ReactNode {
  return (
    <input
      autoComplete="off"
      {...useFieldControl(rest['aria-label'])}
      className={cn(controlStyle, 'h-8 w-full min-w-0 px-2.5', className)}
      {...rest}
    />
  );
}

export function SearchInput({
  className,
  ...rest
}: ComponentProps<'input'> & { 'aria-label': string }): ReactNode {
  return (
    <div className={cn('relative min-w-0', className)}>
      <Search aria-hidden className="pointer-events-none absolute top-2.25 left-2.5 size-3.5 text-muted" />
      <Input type="search" placeholder={rest['aria-label']} className="pl-7.5" {...rest} />
    </div>
  );
}

/** Grows with its text, from `rows` lines up to its `max-h-*` class. */
export function Textarea({ className, ref, ...rest }: ComponentProps<'textarea'>): ReactNode {
  const element = useRef<HTMLTextAreaElement>(null);
  useImperativeHandle(ref, () => element.current as HTMLTextAreaElement);
  useLayoutEffect(() => {
    const area = element.current;
    if (!area || CSS.supports('field-sizing', 'content')) return;
    area.style.height = 'auto';
    area.style.height = `${area.scrollHeight + 2}px`;
  });
  return (
    <textarea
      ref={element}
      rows={1}
      {...useFieldControl(rest['aria-label'])}
      className={cn(
        controlStyle,
        'field-sizing-content block max-h-80 w-full min-w-0 resize-none px-2.5 py-1.25',
        className,
      )}
      {...rest}
      style={{ minHeight: `calc(${rest.rows ?? 1}lh + 0.75rem)`, ...rest.style }}
    />
  );
}
