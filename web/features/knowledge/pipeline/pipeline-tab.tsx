import { indexSchema } from '@repartee/shared/bot/schema/knowledge-index';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import type { IndexStatus } from '../../../kit/api/client';
import { useBotSlice } from '../../../kit/bot/store';
import { FileEditor } from '../../../kit/editor/file-editor';
import { FileForm } from '../../../kit/forms/file-form';
import { Badge } from '../../../kit/ui/badge';
import { PanelBody, Section } from '../../../kit/ui/layout';
import { Tabs } from '../../../kit/ui/tabs';
import { settingsPath, useSettings } from '../queries';
import { ChunkStage } from './chunk-stage';
import { StageFields } from './stage-fields';
import { StagePicker, stageKeys, stages } from './stages';

export function PipelineTab({ status }: { status: IndexStatus }): ReactNode {
  const [search, setSearch] = useSearchParams();
  const file = useBotSlice((bot) => settingsPath(bot, status.name));
  const isBroken = useBotSlice(
    (bot) => bot.yaml.index.has(status.name) && !bot.yaml.index.get(status.name)?.data,
  );
  const settings = useSettings(status.name);
  const stage = stageKeys.find((key) => key === search.get('stage')) ?? 'chunk';
  const view = search.get('view') === 'yaml' ? 'yaml' : 'form';
  return (
    <>
      <div className="flex items-center gap-2 border-b px-3.5 py-2">
        <p className="min-w-0 flex-1 truncate text-muted text-sm">
          The search tab, the simulator and the live bot all use these settings.
        </p>
        {status.busy && <Badge tone="info">Indexing</Badge>}
        <Tabs
          aria-label="View"
          value={view}
          onChange={(next) => setSearch(next === 'yaml' ? { stage, view: next } : { stage })}
          tabs={[
            { value: 'form', label: 'Form' },
            { value: 'yaml', label: 'YAML' },
          ]}
        />
      </div>
      {view === 'yaml' ? (
        <FileEditor path={file} />
      ) : (
        <>
          <div className="border-b bg-canvas p-3">
            <StagePicker value={stage} onChange={(next) => setSearch({ stage: next })} settings={settings} />
          </div>
          {stage === 'chunk' && !isBroken ? (
            <ChunkStage status={status} />
          ) : (
            <PanelBody>
              <Section title={stages[stage].title} description={stages[stage].purpose} className="max-w-130">
                <FileForm file={file} path={[stage]} schema={indexSchema.shape[stage].unwrap()}>
                  {(field) => <StageFields {...{ stage, field }} />}
                </FileForm>
                {stage === 'keywords' && <FileForm file={file} schema={indexSchema} only={['language']} />}
              </Section>
            </PanelBody>
          )}
        </>
      )}
    </>
  );
}
