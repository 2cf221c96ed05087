import { lookOf } from '@repartee/shared/chat-api/look';
import { RotateCcw } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useSearchParams } from 'wouter';
import { getBot, getBotId, useBot } from '../../../kit/bot/store';
import { studioMediaAddress } from '../../../kit/chat/media-src';
import { IconButton } from '../../../kit/ui/button';
import { cn } from '../../../kit/ui/cn';
import { PanelHeader } from '../../../kit/ui/layout';
import { Segmented } from '../../../kit/ui/tabs';
import { Chat } from '../../../widget/chat';
import { type Mounted, mount } from '../../../widget/mount';
import { previewBackend } from './preview-backend';

const devices = [
  { value: 'desktop', label: 'Desktop' },
  { value: 'phone', label: 'Phone' },
] as const;

/** The widget itself, on a stand-in for a page. */
export function Preview({ locale }: { locale: string }): ReactNode {
  const bot = useBot();
  const [search, setSearch] = useSearchParams();
  const layout = search.get('device') === 'phone' ? 'phone' : 'desktop';
  const [panel, setPanel] = useState({ isOpen: true, takesFocus: false });
  const [widget, setWidget] = useState<Mounted & { chat: Chat }>();
  const page = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!page.current) return;
    const chat = new Chat({
      backend: previewBackend(getBotId(), () => ({
        ...getBot().settings.web,
        mediaAddress: studioMediaAddress,
      })),
    });
    const mounted = mount(page.current);
    setWidget({ ...mounted, chat });
    return () => {
      chat.close();
      mounted.remove();
    };
  }, []);

  useEffect(() => {
    if (!widget) return;
    const { chat } = widget;
    chat.options.locale = () => locale;
    const setOpen = (isOpen: boolean) => setPanel({ isOpen, takesFocus: true });
    widget.draw({ chat, look: lookOf(bot, studioMediaAddress), locale, layout, ...panel, setOpen });
  }, [widget, bot, locale, layout, panel]);

  const actions = (
    <>
      <Segmented
        aria-label="Device"
        value={layout}
        options={devices}
        onChange={(device) => setSearch(device === 'phone' ? { device } : {}, { replace: true })}
      />
      <IconButton icon={RotateCcw} label="Start the preview again" onClick={() => widget?.chat.restart()} />
    </>
  );
  return (
    <section aria-label="Preview" className="flex min-w-0 flex-1 flex-col bg-canvas">
      <PanelHeader title="Preview of the draft" actions={actions} />
      <div className="flex min-h-0 flex-1 items-center justify-center p-3">
        {/* Containment makes this the window of the widget's fixed parts. */}
        <div
          ref={page}
          className={cn(
            'size-full overflow-hidden bg-surface contain-strict',
            layout === 'phone'
              ? 'max-h-190 max-w-88 rounded-4xl border-6 border-line-strong'
              : 'rounded-xl border',
          )}
        >
          <div aria-hidden className="flex flex-col gap-3 p-5 *:rounded-lg *:bg-subtle">
            <div className="h-5 w-24" />
            <div className="h-36" />
            <div className="h-3 w-4/5" />
            <div className="h-3 w-3/5" />
          </div>
        </div>
      </div>
    </section>
  );
}
