import type { ReactNode } from 'react';
import type { ControlProps } from '../../kit/forms/form-context';
import { FieldFrame } from '../../kit/forms/frames';
import { useTyping } from '../../kit/forms/use-typing';
import { Combobox } from '../../kit/ui/combobox';
import { useSettings } from '../settings/queries';

/** Names a secret or an MCP server. Any name may be typed, as the bot may be meant for another server. */
export function SettingNameControl({ field, bare }: ControlProps): ReactNode {
  const { secrets, mcpServers } = useSettings();
  const { text, fault, type } = useTyping(field);
  const options = (field.shape.widget === 'secret' ? secrets : mcpServers).map(({ name }) => name);
  return (
    <FieldFrame {...{ field, bare, fault }}>
      <Combobox value={text} onChange={type} options={options} />
    </FieldFrame>
  );
}
