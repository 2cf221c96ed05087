import type { ReactNode } from 'react';
import { useSettings } from '../../api/settings';
import { Combobox } from '../../ui/combobox';
import type { ControlProps } from '../form-context';
import { LabelledField } from '../labelled';
import { useTyping } from '../use-typing';

/** Names a secret or an MCP server. Any name may be typed, as the bot may be meant for another server. */
export function SettingNameControl({ field, bare }: ControlProps): ReactNode {
  const { secrets, mcpServers } = useSettings();
  const { text, fault, type } = useTyping(field);
  const options = (field.shape.widget === 'secret' ? secrets : mcpServers).map(({ name }) => name);
  return (
    <LabelledField {...{ field, bare, fault }}>
      <Combobox value={text} onChange={type} options={options} />
    </LabelledField>
  );
}
