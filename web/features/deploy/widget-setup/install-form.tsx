import { settingsFile } from '@repartee/shared/bot/bot';
import { webSchema } from '@repartee/shared/bot/schema/web';
import { widgetSchema } from '@repartee/shared/bot/schema/widget';
import { escapeHtml } from '@repartee/shared/text/entities';
import type { ReactNode } from 'react';
import { getBotId, useBotSlice } from '../../../kit/bot/store';
import { OutsideLink } from '../../../kit/chat/outside-link';
import { FileForm } from '../../../kit/forms/file-form';
import { Copyable } from '../../../kit/ui/copyable';
import { Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import type { Served } from './served';

export function InstallForm({ served: { origin, live } }: { served: Served }): ReactNode {
  const file = useBotSlice(settingsFile);
  const { web, widget } = useBotSlice((bot) => bot.settings);
  const tag = `<script src="${origin}/widget.js" data-bot="${escapeHtml(getBotId())}" defer></script>`;
  const link = `${origin}/chat/${encodeURIComponent(getBotId())}`;
  const isLocal = /^(localhost|127\.|\[::1\])/.test(new URL(origin).hostname);
  const isPageLive = live?.look.widget.page && !live.web.require_key;
  return (
    <>
      {web.require_key && (
        <Notice tone="warn" title="This bot asks for an API key">
          A browser cannot keep one secret, so neither the widget nor the chat page is shown.
        </Notice>
      )}
      <Section title="On your site" description="List the site, then paste the tag into its pages.">
        <FileForm file={file} path={['web']} schema={webSchema} only={['origins']} />
        <Copyable label="Script tag" text={tag} />
        {isLocal && (
          <p className="text-muted text-sm">
            This address works on this computer only. For other people, run Repartee on a server and set its
            public URL.
          </p>
        )}
      </Section>
      <Section
        title="Chat page"
        description="A link to share, with no site needed."
        actions={isPageLive && <OutsideLink url={link}>Open the page</OutsideLink>}
      >
        <FileForm file={file} path={['widget']} schema={widgetSchema} only={['page']} />
        {widget.page && <Copyable label="Link to the chat page" text={link} />}
      </Section>
      <Section title="Answers from documents">
        <FileForm file={file} path={['web']} schema={webSchema} only={['citations']} />
      </Section>
    </>
  );
}
