import { Handle, Position } from '@xyflow/react';
import type { ReactNode } from 'react';
import { cn } from '../../../kit/ui/cn';

/** The id of the handle after a card's last step. Any other has its line's. */
export const END_HANDLE = 'end';

interface OutletHandleProps {
  id: string;
  top: number;
  isConnected?: boolean;
  /** Shown only while the pointer is on its card. */
  isQuiet?: boolean;
}

export function OutletHandle({ id, top, isConnected, isQuiet }: OutletHandleProps): ReactNode {
  return (
    <Handle
      id={id}
      type="source"
      position={Position.Right}
      isConnectableEnd={false}
      style={{ top }}
      data-connected={isConnected || undefined}
      title="Drag to a card to connect it, or to an empty spot for a new card"
      className={cn(
        'grid size-6 place-items-center bg-transparent after:size-2.5 after:rounded-full after:border after:border-control after:bg-surface after:transition-transform hover:after:scale-140 hover:after:border-accent hover:after:bg-accent data-connected:after:bg-control',
        isQuiet && 'opacity-0 group-hover/card:opacity-100',
      )}
    />
  );
}
