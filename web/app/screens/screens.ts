import {
  Brain,
  ChartColumn,
  ClipboardList,
  FileText,
  FlaskConical,
  FolderOpen,
  Inbox,
  Languages,
  Library,
  type LucideIcon,
  Rocket,
  Settings,
  Table2,
  Workflow,
  Wrench,
} from 'lucide-react';
import { type ComponentType, lazy } from 'react';
import { WaitingCount } from '../../features/inbox/waiting-count';
import { getBotId } from '../../kit/bot/store';
import { botUrl } from '../../kit/nav/urls';

export interface Screen {
  /** Its part of the URL. The screen's own router starts after it. */
  id: string;
  title: string;
  icon: LucideIcon;
  Component: ComponentType;
  /** Drawn over its icon on the rail. */
  Count?: ComponentType;
}

function screen(id: string, title: string, icon: LucideIcon, load: () => Promise<ComponentType>): Screen {
  return { id, title, icon, Component: lazy(async () => ({ default: await load() })) };
}

/** The rail, from the top: building, shipping, running, and the rest. */
export const screenGroups: Screen[][] = [
  [
    screen(
      'flow',
      'Flow',
      Workflow,
      async () => (await import('../../features/flow/flow-screen')).FlowScreen,
    ),
    screen(
      'language',
      'Language',
      Languages,
      async () => (await import('../../features/language/language-screen')).LanguageScreen,
    ),
    screen(
      'knowledge',
      'Knowledge',
      Library,
      async () => (await import('../../features/knowledge/knowledge-screen')).KnowledgeScreen,
    ),
    screen(
      'prompts',
      'Prompts',
      FileText,
      async () => (await import('../../features/prompts/prompts-screen')).PromptsScreen,
    ),
    screen(
      'tools',
      'Tools',
      Wrench,
      async () => (await import('../../features/tools/tools-screen')).ToolsScreen,
    ),
    screen(
      'tables',
      'Tables',
      Table2,
      async () => (await import('../../features/tables/tables-screen')).TablesScreen,
    ),
    screen(
      'memory',
      'Memory',
      Brain,
      async () => (await import('../../features/memory/memory-screen')).MemoryScreen,
    ),
  ],
  [
    screen(
      'tests',
      'Tests',
      FlaskConical,
      async () => (await import('../../features/tests/tests-screen')).TestsScreen,
    ),
    screen(
      'deploy',
      'Deploy',
      Rocket,
      async () => (await import('../../features/deploy/deploy-screen')).DeployScreen,
    ),
  ],
  [
    {
      ...screen(
        'inbox',
        'Inbox',
        Inbox,
        async () => (await import('../../features/inbox/inbox-screen')).InboxScreen,
      ),
      Count: WaitingCount,
    },
    screen(
      'results',
      'Results',
      ClipboardList,
      async () => (await import('../../features/results/results-screen')).ResultsScreen,
    ),
    screen(
      'insights',
      'Insights',
      ChartColumn,
      async () => (await import('../../features/insights/insights-screen')).InsightsScreen,
    ),
  ],
  [
    screen(
      'files',
      'Files',
      FolderOpen,
      async () => (await import('../../features/files/files-screen')).FilesScreen,
    ),
    screen('settings', 'Settings', Settings, async () => (await import('./settings-screen')).SettingsScreen),
  ],
];

/** A bot opens on the first. */
export const screens = screenGroups.flat();

/** Screens that are now part of another, whose addresses still work. */
export const movedScreens = new Map([['matching', 'tables/matching']]);

/** Where the author last was on each screen, by the screen's own URL. */
export const lastVisits = new Map<string, string>();

export function screenUrl(screen: Screen): string {
  const url = botUrl(getBotId(), screen.id);
  return lastVisits.get(url) ?? url;
}
