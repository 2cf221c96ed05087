import {
  CircleAlert,
  Download,
  Keyboard,
  LayoutGrid,
  ListChecks,
  MessageSquare,
  Redo2,
  Undo2,
} from 'lucide-react';
import { navigate } from 'wouter/use-browser-location';
import { exportOpenBot } from '../../kit/bot/export';
import { redo, undo } from '../../kit/bot/store';
import type { PaletteEntry } from '../../kit/nav/palette-entry';
import { focusSimulator, showOverlay, toggleSimulator } from '../../kit/nav/panels';
import { can } from '../../kit/ui/actor';
import { chooseTheme } from '../../kit/ui/theme';
import { themeChoices } from '../../kit/ui/theme-menu';
import { restartGuide } from '../guide/state';
import { screens, screenUrl } from '../screens/screens';

export function shellEntries(): PaletteEntry[] {
  const commands = [
    { title: 'Write to the bot', icon: MessageSquare, keys: 'Alt+M', run: focusSimulator },
    { title: 'Show or hide the simulator', icon: MessageSquare, keys: 'Mod+.', run: toggleSimulator },
    { title: 'List the problems', icon: CircleAlert, run: () => showOverlay('problems') },
    { title: 'Undo', icon: Undo2, keys: 'Mod+Z', run: undo },
    { title: 'Redo', icon: Redo2, keys: 'Mod+Shift+Z', run: redo },
    {
      title: 'Export this bot as a zip',
      icon: Download,
      run: exportOpenBot,
    },
    ...themeChoices.map(({ choice, label, icon }) => ({
      title: `Theme: ${label}`,
      icon,
      run: () => chooseTheme(choice),
    })),
    ...(can('editor')
      ? [{ title: 'Show the getting started guide', icon: ListChecks, run: restartGuide }]
      : []),
    { title: 'List the keyboard shortcuts', icon: Keyboard, keys: '?', run: () => showOverlay('shortcuts') },
  ];
  return [
    ...screens.map((screen, index) => ({
      group: 'Go to',
      title: screen.title,
      icon: screen.icon,
      keys: index < 9 ? `Alt+${index + 1}` : undefined,
      run: () => navigate(screenUrl(screen)),
    })),
    { group: 'Go to', title: 'All bots', icon: LayoutGrid, run: () => navigate('/') },
    ...commands.map((command) => ({ ...command, group: 'Commands' })),
  ];
}
