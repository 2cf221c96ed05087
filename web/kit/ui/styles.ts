export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad' | 'info';

export const toneTints: Record<Tone, string> = {
  neutral: 'bg-subtle text-muted',
  accent: 'bg-accent-soft text-accent-ink',
  good: 'bg-good-soft text-good',
  warn: 'bg-warn-soft text-warn',
  bad: 'bg-bad-soft text-bad',
  info: 'bg-info-soft text-info',
};

/** The frame of anything that takes typing. Its lower edge gives the 3:1 contrast that WCAG asks for. */
export const controlStyle =
  'rounded-lg border border-line-strong border-b-control bg-surface text-ink outline-none transition-colors hover:border-control focus-within:border-accent-ink focus-within:ring-2 focus-within:ring-accent/25 hover:focus-within:border-accent-ink disabled:opacity-60 aria-invalid:border-bad';

/** Menus, lists of options and popovers. With an animation still set on closing, Radix would wait for it to end. */
export const floatingStyle =
  'z-50 animate-appear data-[state=closed]:animate-none rounded-xl border bg-raised text-ink shadow-pop outline-none';

export const optionStyle =
  'flex min-h-7.5 cursor-pointer select-none items-center gap-2 rounded-md px-2 py-1 outline-none data-disabled:cursor-default data-disabled:opacity-50 data-highlighted:bg-accent-soft';
