import {
  Bot,
  Cable,
  CalendarClock,
  KeyRound,
  type LucideIcon,
  Plug,
  ShieldCheck,
  Sparkles,
  Users,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { PeopleSection } from '../../features/access/people-section';
import { RetentionSection } from '../../features/inbox/retention-section';
import { AddressesSection } from '../../features/settings/addresses-section';
import { BotSection } from '../../features/settings/bot-section';
import { McpSection } from '../../features/settings/mcp-section';
import { ModelsSection } from '../../features/settings/models-section';
import { ProvidersSection } from '../../features/settings/providers-section';
import { SecretsSection } from '../../features/settings/secrets-section';

export interface SettingsSection {
  /** Its part of the URL. */
  id: string;
  title: string;
  icon: LucideIcon;
  /** The server's settings are shared by all its bots. */
  group: 'This bot' | 'This server';
  Component: ComponentType;
}

const sections: SettingsSection[] = [
  { id: 'bot', title: 'Bot', icon: Bot, group: 'This bot', Component: BotSection },
  { id: 'models', title: 'Models', icon: Sparkles, group: 'This bot', Component: ModelsSection },
  {
    id: 'retention',
    title: 'Retention',
    icon: CalendarClock,
    group: 'This bot',
    Component: RetentionSection,
  },
  { id: 'providers', title: 'Providers', icon: Plug, group: 'This server', Component: ProvidersSection },
  { id: 'secrets', title: 'Secrets', icon: KeyRound, group: 'This server', Component: SecretsSection },
  {
    id: 'addresses',
    title: 'Allowed addresses',
    icon: ShieldCheck,
    group: 'This server',
    Component: AddressesSection,
  },
  { id: 'mcp', title: 'MCP servers', icon: Cable, group: 'This server', Component: McpSection },
  { id: 'people', title: 'People', icon: Users, group: 'This server', Component: PeopleSection },
];

/** Only owners see the server's sections. */
export function sectionsFor(isOwner: boolean): SettingsSection[] {
  return sections.filter(({ group }) => isOwner || group === 'This bot');
}
