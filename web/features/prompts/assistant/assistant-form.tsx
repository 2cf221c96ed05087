import { USUAL_HISTORY } from '@repartee/shared/dialogue/history';
import { DEFAULT_MODEL } from '@repartee/shared/models/port';
import { Columns3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { type Binding, memberOf, recordOf, reshaped } from '../../../kit/forms/binding';
import { Fields } from '../../../kit/forms/controls/object';
import { Control, type OwnFieldsProps, useForm } from '../../../kit/forms/form-context';
import { promptAddress } from '../../../kit/nav/addresses/prompts';
import { goTo } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';
import { Notice } from '../../../kit/ui/notice';
import { AddModel } from '../../models/add-model';
import { promptFor } from '../rows/turn-actions';
import { DocumentsField } from './documents-field';

const SHOWN = ['system', 'prompt', 'index', 'tools', 'history'];

export function AssistantForm({ field, expanded }: OwnFieldsProps): ReactNode {
  const { file } = useForm();
  const { system, prompt, model } = recordOf(field);
  const hasDefault = useBotSlice((bot) => Object.hasOwn(bot.settings.models, DEFAULT_MODEL));
  const usualHistory = useBotSlice((bot) => bot.settings.history_messages ?? USUAL_HISTORY);
  const member = (key: string): Binding =>
    memberOf(field, key, (field.shape.type === 'object' && field.shape.fields[key]) || field.shape);
  const history = member('history');

  async function openPlayground(): Promise<void> {
    const name = file && (await promptFor({ file, path: field.path.slice(0, -1) }));
    if (name) goTo(promptAddress(name));
  }

  return (
    <>
      {!hasDefault && !model && (
        <Notice tone="info" className="text-sm">
          The bot has no model. Until it does, the assistant can only quote its documents.
          <AddModel className="mt-1.5" />
        </Notice>
      )}
      {(!prompt || system !== undefined) && <Control field={member('system')} />}
      <div className="flex flex-col gap-1.5">
        <Control field={member('prompt')} />
        {file && (
          <Button needs="editor" size="sm" icon={Columns3} className="self-start" onClick={openPlayground}>
            {prompt ? 'Edit it in the playground' : 'Try it in the playground'}
          </Button>
        )}
      </div>
      <DocumentsField field={member('index')} />
      <Control field={member('tools')} />
      <Control field={reshaped(history, history.shape, { placeholder: String(usualHistory) })} />
      <Fields field={field} omit={SHOWN} expanded={expanded} />
    </>
  );
}
