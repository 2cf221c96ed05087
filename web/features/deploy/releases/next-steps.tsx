import { Code, ExternalLink, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { getBotId, useBotSlice } from '../../../kit/bot/store';
import { closeOverlay } from '../../../kit/nav/panels';
import { goTo } from '../../../kit/nav/places';
import { Button } from '../../../kit/ui/button';

/** The ways for visitors to reach a bot that is live. */
export function NextSteps(): ReactNode {
  const hasPage = useBotSlice(({ settings }) => settings.widget.page && !settings.web.require_key);
  const openTab = (tab: string) => () => {
    closeOverlay();
    goTo(`deploy/${tab}`);
  };
  return (
    <div className="flex flex-wrap gap-2">
      {hasPage && (
        <Button
          size="sm"
          icon={ExternalLink}
          onClick={() => window.open(`/chat/${encodeURIComponent(getBotId())}`, '_blank', 'noopener')}
        >
          Open the chat page
        </Button>
      )}
      <Button size="sm" icon={Code} onClick={openTab('widget')}>
        Add the widget to a site
      </Button>
      <Button size="sm" icon={Send} onClick={openTab('channels')}>
        Connect a channel
      </Button>
    </div>
  );
}
