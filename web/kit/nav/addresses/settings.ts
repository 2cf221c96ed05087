import type { Path } from '@repartee/shared/bot/problem';

export function locateInSettings({ file, path }: { file: string; path?: Path }): string | undefined {
  if (!/^bot\.ya?ml$/.test(file) || !path) return undefined;
  if (path[0] === 'memory') return 'memory';
  if (path[0] === 'web') return 'deploy/widget/install';
  if (path[0] === 'widget')
    return `deploy/widget/${path[1] === 'translations' ? `words/${path[2] ?? ''}` : 'design'}`;
  return path[0] === 'models' ? 'settings/models' : 'settings/bot';
}
