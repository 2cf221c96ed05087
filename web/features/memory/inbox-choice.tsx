import { type ReactNode, useState } from 'react';
import { Checkbox } from '../../kit/ui/toggles';

/** The one choice in erasing a person. It starts ticked. */
export function InboxChoice({ onChange }: { onChange(isOn: boolean): void }): ReactNode {
  const [isOn, setOn] = useState(true);
  return (
    <Checkbox
      label="Also delete their conversations in the Inbox"
      hint={
        isOn
          ? 'Their results and uploads go too.'
          : 'Those conversations still show what was said, and what was remembered then.'
      }
      checked={isOn}
      onChange={(next) => {
        setOn(next);
        onChange(next);
      }}
    />
  );
}
