import type { ErrorCode } from '@repartee/shared/error-codes';
import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import { goTo } from './places';

/** The part of Settings that mends a failure with this code, if any does. */
const remedies: Partial<Record<ErrorCode, string>> = {
  no_model: 'models',
  no_web_search: 'providers',
  provider_key: 'providers',
  provider_nonsense: 'providers',
  unknown_secret: 'secrets',
  secret_refused: 'secrets',
  address_refused: 'addresses',
  unknown_mcp_server: 'mcp',
};

export function settingsFor(code: ErrorCode | undefined): string | undefined {
  return code && Object.hasOwn(remedies, code) ? `settings/${remedies[code]}` : undefined;
}

/** A failure, with the way to Settings when that is where it is mended. */
export function FailureNotice({ error }: { error: { message: string; code?: ErrorCode } }): ReactNode {
  const address = settingsFor(error.code);
  const action = address && (
    <Button size="sm" onClick={() => goTo(address)}>
      Open Settings
    </Button>
  );
  return (
    <Notice tone={error.code === 'no_model' ? 'info' : 'bad'} action={action}>
      {error.message}
    </Notice>
  );
}
