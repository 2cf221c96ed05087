import { Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button';
import { Menu, MenuItem } from './menu';
import { chooseTheme, useTheme, useThemeChoice } from './theme';

export const themeChoices = [
  { choice: 'light', label: 'Light', icon: Sun },
  { choice: 'dark', label: 'Dark', icon: Moon },
  { choice: 'system', label: 'Follow the system', icon: Monitor },
] as const;

export function ThemeMenu(): ReactNode {
  const chosen = useThemeChoice((state) => state.choice);
  return (
    <Menu trigger={<IconButton icon={useTheme() === 'dark' ? Moon : Sun} label="Theme" />}>
      {themeChoices.map(({ choice, label, icon }) => (
        <MenuItem key={choice} icon={icon} checked={choice === chosen} onSelect={() => chooseTheme(choice)}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}
