import { settingsFile } from '@repartee/shared/bot/bot';
import { webSchema } from '@repartee/shared/bot/schema/web';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { unwrap } from '../../../browser/response';
import { api } from '../../../kit/api/client';
import { botParam, getBotId, useBotSlice } from '../../../kit/bot/store';
import { FileForm } from '../../../kit/forms/file-form';
import { useCan } from '../../../kit/ui/actor';
import { PageBody, Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { Loading } from '../../../kit/ui/spinner';
import { KeysSection } from './keys-section';
import { LimitsSections } from './limits-sections';
import { PromptsSection } from './prompts-section';
import { SamplesSection } from './samples-section';
import { SigningSection } from './signing-section';

const SPEND_REFRESH_MS = 15_000;

export function ApiTab(): ReactNode {
  const isOwner = useCan('owner');
  const file = useBotSlice(settingsFile);
  const { data, error } = useQuery({
    queryKey: ['usage', getBotId()],
    queryFn: () => unwrap(api.credentials.bots[':bot'].usage.$get({ param: botParam() })),
    refetchInterval: SPEND_REFRESH_MS,
  });
  const requireKey = <FileForm file={file} path={['web']} schema={webSchema} only={['require_key']} />;
  return (
    <PageBody className="gap-8">
      {error && <Notice tone="bad">{error.message}</Notice>}
      {!data && !error && <Loading />}
      {data && (
        <>
          <SamplesSection origin={data.origin} />
          <PromptsSection origin={data.origin} />
          {isOwner ? (
            <>
              <KeysSection>{requireKey}</KeysSection>
              <SigningSection />
            </>
          ) : (
            <Section title="API keys" description="Only an owner can see the keys and the signing secret.">
              {requireKey}
            </Section>
          )}
          <LimitsSections usage={data} />
        </>
      )}
    </PageBody>
  );
}
