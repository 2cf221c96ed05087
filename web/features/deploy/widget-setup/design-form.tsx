import { settingsFile } from '@repartee/shared/bot/bot';
import { menuSchema } from '@repartee/shared/bot/schema/menu';
import { widgetSchema } from '@repartee/shared/bot/schema/widget';
import type { ReactNode } from 'react';
import { useBotSlice } from '../../../kit/bot/store';
import { memberOf } from '../../../kit/forms/binding';
import { Fields } from '../../../kit/forms/controls/object';
import { FileForm } from '../../../kit/forms/file-form';
import { AccentControl } from './accent-control';

export function DesignForm(): ReactNode {
  const file = useBotSlice(settingsFile);
  return (
    <>
      <FileForm file={file} path={['widget']} schema={widgetSchema}>
        {(field) => (
          <>
            {field.shape.type === 'object' && field.shape.fields.accent && (
              <AccentControl field={memberOf(field, 'accent', field.shape.fields.accent)} />
            )}
            <div className="grid grid-cols-2 gap-3">
              <Fields field={field} only={['theme', 'side']} />
            </div>
            <Fields field={field} only={['title', 'subtitle', 'greeting', 'starters', 'avatar', 'thumbs']} />
          </>
        )}
      </FileForm>
      <FileForm file={file} path={['menu']} schema={menuSchema} only={['items']} />
    </>
  );
}
