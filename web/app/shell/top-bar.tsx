import { ChevronDown, LayoutGrid, MessageSquare, Redo2, Search, TextSearch, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { AccountButton } from '../../features/access/account-button';
import { PublishButton } from '../../features/deploy/releases/publish-button';
import { TestsBadge } from '../../features/tests/tests-badge';
import { VisitorsBadge } from '../../features/tests/visitors/badge';
import { getBotId, redo, undo, useBotSlice, useSession } from '../../kit/bot/store';
import { showNames, showOverlay, toggleSimulator, usePanels } from '../../kit/nav/panels';
import { goToBot } from '../../kit/nav/urls';
import { Button, IconButton } from '../../kit/ui/button';
import { Kbd } from '../../kit/ui/kbd';
import { Logo } from '../../kit/ui/logo';
import { Menu, MenuItem, MenuSeparator } from '../../kit/ui/menu';
import { useBotList } from '../home/bot-list';
import type { Screen } from '../screens/screens';
import { ProblemsButton } from './problems-button';
import { SaveState } from './save-state';

export function TopBar({ screen }: { screen: Screen }): ReactNode {
  const name = useBotSlice((bot) => bot.settings.name);
  const toUndo = useSession((state) => state.past.at(-1)?.label);
  const toRedo = useSession((state) => state.future.at(-1)?.label);
  const isSimulatorOpen = usePanels((panels) => panels.isSimulatorOpen);
  const switcher = (
    <Button variant="ghost" className="min-w-0 shrink px-2 font-semibold text-ink">
      <span className="truncate">{name}</span>
      <ChevronDown aria-hidden className="size-3.5 text-muted" />
    </Button>
  );
  return (
    <header className="grid h-12 shrink-0 grid-cols-[minmax(0,1fr)_auto_minmax(max-content,1fr)] items-center gap-3 border-b pr-2.5">
      <div className="flex items-center">
        <Logo />
        <Menu trigger={switcher}>
          <BotChoices screen={screen} />
        </Menu>
        <span className="mr-3 shrink-0 text-muted">/ {screen.title}</span>
        <SaveState />
      </div>
      <Button
        className="w-[clamp(9rem,21vw,20rem)] justify-start pr-1.5 pl-2.5 font-normal text-muted shadow-none"
        onClick={() => showOverlay('palette')}
      >
        <Search aria-hidden className="size-3.5" />
        <span className="flex-1 truncate text-left">Search or run a command</span>
        <Kbd keys="Mod+K" />
      </Button>
      <div className="flex items-center justify-end gap-1">
        <ProblemsButton />
        <VisitorsBadge />
        <TestsBadge />
        <IconButton icon={TextSearch} label="Find uses and rename" onClick={() => showNames()} />
        <span className="mx-1 h-4 w-px bg-line has-[+span]:hidden" />
        <IconButton
          needs="editor"
          icon={Undo2}
          label={toUndo ? `Undo: ${toUndo}` : 'Undo'}
          aria-label="Undo"
          keys="Mod+Z"
          disabled={!toUndo}
          onClick={undo}
        />
        <IconButton
          needs="editor"
          icon={Redo2}
          label={toRedo ? `Redo: ${toRedo}` : 'Redo'}
          aria-label="Redo"
          keys="Mod+Shift+Z"
          disabled={!toRedo}
          onClick={redo}
        />
        <span className="mx-1 h-4 w-px bg-line" />
        <IconButton
          icon={MessageSquare}
          label="Show the simulator"
          keys="Mod+."
          aria-pressed={isSimulatorOpen}
          onClick={toggleSimulator}
        />
        <PublishButton />
        <AccountButton botId={getBotId()} />
      </div>
    </header>
  );
}

function BotChoices({ screen }: { screen: Screen }): ReactNode {
  const bots = useBotList().data?.bots ?? [];
  return (
    <>
      {bots.map(({ id, name }) => (
        <MenuItem key={id} checked={id === getBotId()} onSelect={() => goToBot(id, screen.id)}>
          {name}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={LayoutGrid} onSelect={() => navigate('/')}>
        All bots
      </MenuItem>
    </>
  );
}
