import type { ReactNode } from 'react';
import { Button, type ButtonProps } from '../../kit/ui/button';

export function DialogButtons({
  action,
  onClose,
  ...submit
}: { action: string; onClose(): void } & Pick<ButtonProps, 'busy' | 'disabled'>): ReactNode {
  return (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" {...submit}>
        {action}
      </Button>
    </>
  );
}
