import { channelNames, channels } from '@repartee/shared/bot/platforms/table';
import { canonicalLocale } from '@repartee/shared/bot/schema/names';
import { localesOf } from '@repartee/shared/bot/translation/languages';
import { isFormDue } from '@repartee/shared/dialogue/forms/state';
import { isTiming } from '@repartee/shared/dialogue/time/state';
import { MessageCircle, Plus, RotateCcw } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { keyboardFor } from '../../browser/answer-input';
import { useBotSlice } from '../../kit/bot/store';
import { type ChatActions, ChatActionsContext } from '../../kit/chat/actions';
import { Composer } from '../../kit/chat/composer';
import { Transcript } from '../../kit/chat/transcript';
import { useCommands } from '../../kit/nav/palette-commands';
import { COMPOSER_ID } from '../../kit/nav/panels';
import { Button, IconButton } from '../../kit/ui/button';
import { EmptyState } from '../../kit/ui/empty-state';
import { PanelHeader } from '../../kit/ui/layout';
import { Menu, MenuItem } from '../../kit/ui/menu';
import { useCitedSource } from '../knowledge/cited-source';
import { useTrialPrompt } from '../prompts/tried-draft';
import { AskingBar } from './asking-bar';
import { BranchBar } from './branch-bar';
import { getConversation, useChat } from './chat-store';
import { type EventName, eventForms } from './event-forms';
import { isPending, latestExchanges } from './exchange';
import { ExchangeView } from './exchange-view';
import { MenuSelect } from './menu-select';
import { PauseBar } from './pause-bar';
import { StateInspector } from './state-inspector';
import { useWelcome } from './use-welcome';

const EventDialog = lazy(async () => ({ default: (await import('./event-dialog')).EventDialog }));
const ChatClock = lazy(async () => ({ default: (await import('./chat-clock')).ChatClock }));
const PromptBar = lazy(async () => ({ default: (await import('./prompt-bar')).PromptBar }));

const channelOptions = channels.map((value) => ({ value, label: channelNames[value] }));

const commands = [{ title: 'Restart the chat', icon: RotateCcw, run: () => getConversation().reset() }];

interface SimulatorProps {
  /** Buttons that other features add to the header. */
  buttons: ReactNode;
  /** Panels that other features add under the chat. */
  docks: ReactNode;
}

export function Simulator({ buttons, docks }: SimulatorProps): ReactNode {
  const conversation = getConversation();
  const exchanges = useChat((chat) => chat.exchanges);
  const prefill = useChat((chat) => chat.prefill);
  const [form, setForm] = useState<EventName>();
  const { openSource, dialog } = useCitedSource();
  const hasPrompt = useTrialPrompt() !== undefined;
  useCommands(commands);
  useWelcome();

  const actions = useMemo(
    (): ChatActions => ({
      send: (event, title) => conversation.send(event, title),
      share: (what) => setForm(what),
      openSource,
    }),
    [conversation, openSource],
  );

  return (
    <aside aria-label="Simulator" className="flex min-h-0 flex-1 flex-col">
      <Header buttons={buttons} />
      <ChatActionsContext value={actions}>
        <Transcript sentCount={exchanges.length}>
          {exchanges.length === 0 && (
            <EmptyState
              icon={MessageCircle}
              title="Chat with your bot"
              className="p-4"
              action={
                <Button size="sm" onClick={() => conversation.send({ text: 'hello' })}>
                  Try “hello”
                </Button>
              }
            >
              Your edits apply to the next message, and every reply explains itself.
            </EmptyState>
          )}
          {exchanges.map((exchange) => (
            <ExchangeView key={exchange.id} exchange={exchange} />
          ))}
        </Transcript>
      </ChatActionsContext>
      <AskingBar />
      <PauseBar />
      <BranchBar />
      <Suspense>{hasPrompt && <PromptBar />}</Suspense>
      {docks}
      <ClockDock onAdvance={() => setForm('wait')} />
      <StateInspector onAdvanceClock={() => setForm('wait')} />
      <Composer
        id={COMPOSER_ID}
        prefill={prefill}
        keyboard={keyboardFor(latestExchanges(exchanges).flatMap(({ replies }) => replies))}
        onSend={(text) => conversation.send({ text })}
        onStop={exchanges.some(isPending) ? () => conversation.stop() : undefined}
        lastMessage={exchanges.findLast(({ event }) => event.text)?.event.text}
      >
        <Menu
          side="top"
          trigger={<IconButton icon={Plus} label="Send another kind of event" className="size-8" />}
        >
          <EventItems onPick={setForm} />
        </Menu>
      </Composer>
      {form && (
        <Suspense>
          <EventDialog name={form} onClose={() => setForm(undefined)} />
        </Suspense>
      )}
      {dialog}
    </aside>
  );
}

function Header({ buttons }: { buttons: ReactNode }): ReactNode {
  const conversation = getConversation();
  const { channel, locale } = useChat((chat) => chat.state);
  const isBusy = useChat(({ exchanges }) => exchanges.some(isPending));
  const locales = useBotSlice(
    useShallow((bot) => localesOf(bot).flatMap((tag) => canonicalLocale(tag) ?? [])),
  );
  const actions = (
    <>
      <MenuSelect
        label="Channel"
        disabled={isBusy}
        value={channel}
        options={channelOptions}
        onChange={(next) => conversation.changeState({ channel: next })}
      />
      <MenuSelect
        label="Locale"
        disabled={isBusy}
        value={locale ?? locales[0]}
        options={locales.map((value) => ({ value }))}
        onChange={(next) => conversation.changeState({ locale: next })}
      />
      {buttons}
      <IconButton icon={RotateCcw} label="Restart the chat" onClick={() => conversation.reset()} />
    </>
  );
  return <PanelHeader title="Simulator" actions={actions} className="gap-1" />;
}

function EventItems({ onPick }: { onPick(name: EventName): void }): ReactNode {
  return Object.entries(eventForms).map(([name, { title, icon }]) => (
    <MenuItem key={name} icon={icon} onSelect={() => onPick(name as EventName)}>
      {title}
    </MenuItem>
  ));
}

/** Shows the chat's clock once it matters: when it has been moved, or something waits for it. */
function ClockDock({ onAdvance }: { onAdvance(): void }): ReactNode {
  const matters = useChat(({ state }) => state.waited > 0 || isTiming(state) || isFormDue(state));
  return <Suspense>{matters && <ChatClock onAdvance={onAdvance} />}</Suspense>;
}
