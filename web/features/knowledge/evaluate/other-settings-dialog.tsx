import { type IndexSettings, indexSchema, indexSettings } from '@repartee/shared/bot/schema/knowledge-index';
import { type ReactNode, useState } from 'react';
import { SchemaForm } from '../../../kit/forms/schema-form';
import { Dialog } from '../../../kit/ui/dialog';
import { DialogButtons } from '../dialog-buttons';
import { StageFields } from '../pipeline/stage-fields';
import { differences, type StageKey, StagePicker } from '../pipeline/stages';

interface OtherSettingsDialogProps {
  initial: IndexSettings;
  onSave(settings: IndexSettings): void;
  onClose(): void;
}

export function OtherSettingsDialog({ initial, onSave, onClose }: OtherSettingsDialogProps): ReactNode {
  const [draft, setDraft] = useState(() => withoutDefaults(initial));
  const [stage, setStage] = useState<StageKey>('chunk');
  const { data: settings } = indexSchema.safeParse({ language: initial.language, ...draft });
  const submit = () => {
    if (settings) onSave(settings);
    onClose();
  };
  return (
    <Dialog
      title="Other settings"
      description="They are measured beside the current ones. The bot does not use them unless you say so."
      size="lg"
      onClose={onClose}
      onSubmit={submit}
      footer={<DialogButtons action="Compare" disabled={!settings} onClose={onClose} />}
    >
      <StagePicker value={stage} onChange={setStage} settings={settings ?? initial} />
      <div className="max-w-130">
        <SchemaForm
          key={stage}
          schema={indexSchema.shape[stage].unwrap()}
          value={draft[stage]}
          onChange={(value) => setDraft({ ...draft, [stage]: value })}
        >
          {(field) => <StageFields {...{ stage, field }} />}
        </SchemaForm>
      </div>
    </Dialog>
  );
}

/** As an author would have written them, so that the form folds away what has not been set. */
function withoutDefaults(settings: IndexSettings): Record<string, unknown> {
  const written: Record<string, object> = {};
  for (const {
    path: [stage, key],
    value,
  } of differences(indexSettings(), settings))
    written[stage] = { ...written[stage], [key]: value };
  return written;
}
