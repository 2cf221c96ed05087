import { settingsFile } from '@repartee/shared/bot/bot';
import { settingsSchema } from '@repartee/shared/bot/schema/settings';
import { Download, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { exportOpenBot } from '../../kit/bot/export';
import { useBotSlice } from '../../kit/bot/store';
import { FileForm } from '../../kit/forms/file-form';
import { goToFile } from '../../kit/nav/places';
import { Button } from '../../kit/ui/button';
import { Section } from '../../kit/ui/layout';

const about = ['name', 'description', 'language', 'country', 'time_zone'];
/** The format is not the author's to choose, and models and memory have places of their own. */
const notConversation = [...about, 'format', 'models', 'memory', 'limits', 'web', 'widget', 'menu'];

export function BotSection(): ReactNode {
  const file = useBotSlice(settingsFile);
  const actions = (
    <>
      <Button size="sm" icon={FileText} onClick={() => goToFile(file)}>
        Open {file}
      </Button>
      <Button size="sm" icon={Download} onClick={exportOpenBot}>
        Export as a zip
      </Button>
    </>
  );
  return (
    <>
      <Section title="About this bot" actions={actions}>
        <FileForm file={file} schema={settingsSchema} only={about} />
      </Section>
      <Section title="Conversation" description="How every chat starts, and what holds in all contexts.">
        <FileForm file={file} schema={settingsSchema} omit={notConversation} />
      </Section>
    </>
  );
}
