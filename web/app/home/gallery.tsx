import {
  CalendarCheck,
  CircleHelp,
  ClipboardList,
  FilePlus,
  type LucideIcon,
  ShoppingBag,
  Sparkles,
  UserPlus,
} from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { cn } from '../../kit/ui/cn';
import type { Example } from './bot-list';

export const BLANK = '(blank)';

const blank = { id: BLANK, template: 'Blank', description: 'A welcome and a fallback, ready for more.' };

const icons: Record<string, LucideIcon> = {
  [BLANK]: FilePlus,
  restaurant: CalendarCheck,
  faq: CircleHelp,
  'lead-capture': UserPlus,
  survey: ClipboardList,
  shop: ShoppingBag,
};

const choiceStyle =
  'border border-line-strong text-left hover:border-control aria-checked:border-accent-ink aria-checked:bg-accent-soft';

interface GalleryProps {
  examples: Example[];
  value: string;
  onChange(id: string): void;
}

export function Gallery({ examples, value, onChange }: GalleryProps): ReactNode {
  const templates = [blank, ...examples.filter(({ template }) => template)];
  const others = examples.filter(({ template }) => !template);
  return (
    <fieldset>
      <legend className="mb-1.5 font-medium text-sm">Start from</legend>
      <RadioGroup.Root
        aria-label="Start from"
        value={value}
        onValueChange={onChange}
        className="grid grid-cols-[repeat(auto-fill,minmax(12rem,1fr))] gap-2"
      >
        {templates.map(({ id, template, description }) => {
          const Icon = icons[id] ?? Sparkles;
          return (
            <RadioGroup.Item
              key={id}
              value={id}
              className={cn(choiceStyle, 'flex flex-col gap-1 rounded-xl p-3')}
            >
              <span className="flex items-center gap-2 font-semibold">
                <Icon aria-hidden className="text-accent-ink" />
                {template}
              </span>
              <span className="text-muted text-sm">{description}</span>
            </RadioGroup.Item>
          );
        })}
        {others.length > 0 && (
          <div className="flex flex-col items-start gap-1.5 p-3">
            <span className="text-muted text-sm">Tours of contexts and stories</span>
            <div className="flex flex-wrap gap-1.5">
              {others.map(({ id, name, description }) => (
                <RadioGroup.Item
                  key={id}
                  value={id}
                  title={description}
                  className={cn(choiceStyle, 'rounded-lg px-2 py-1 text-sm')}
                >
                  {name}
                </RadioGroup.Item>
              ))}
            </div>
          </div>
        )}
      </RadioGroup.Root>
    </fieldset>
  );
}
