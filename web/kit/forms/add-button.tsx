import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from '../ui/button';

/** The quiet button under a list or map. */
export function AddButton(props: ButtonProps): ReactNode {
  return (
    <Button
      needs="editor"
      variant="ghost"
      size="sm"
      icon={Plus}
      className="-ml-1 h-6 self-start rounded-md px-1"
      {...props}
    />
  );
}
