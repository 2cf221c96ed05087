import { navigate } from 'wouter/use-browser-location';

/** `address` starts with a screen's id: `prompts/persona?tab=compare`. */
export function botUrl(botId: string, address = ''): string {
  return `/bots/${encodeURIComponent(botId)}${address && `/${address}`}`;
}

export function goToBot(botId: string, address?: string): void {
  navigate(botUrl(botId, address));
}

/** `?a=1&b=2`, without the empty values and with slashes left readable. */
export function query(values: Record<string, string | number | undefined>): string {
  const pairs = Object.entries(values).flatMap(([key, value]) =>
    value === undefined || value === '' ? [] : [[key, String(value)]],
  );
  return pairs.length > 0 ? `?${new URLSearchParams(pairs)}`.replaceAll('%2F', '/') : '';
}
