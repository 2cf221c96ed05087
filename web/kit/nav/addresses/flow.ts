import type { Path } from '@repartee/shared/bot/problem';
import { query } from '../urls';

export interface FlowAddress {
  file?: string;
  path?: Path;
  /** Opens the YAML tab at this line. */
  line?: number;
  tab?: 'form' | 'yaml';
}

export function flowAddress({ file, path, line, tab }: FlowAddress): string {
  return `flow${query({ file, path: path?.join('/'), line, tab: tab === 'yaml' ? tab : undefined })}`;
}

export function readFlowAddress(search: string): Required<Pick<FlowAddress, 'path' | 'tab'>> & FlowAddress {
  const values = new URLSearchParams(search);
  const keys = values.get('path')?.split('/') ?? [];
  const line = Number(values.get('line')) || undefined;
  return {
    file: values.get('file') ?? undefined,
    // A sub-context may be named in digits.
    path: keys.map((key, index) => (/^\d+$/.test(key) && keys[index - 1] !== 'contexts' ? Number(key) : key)),
    line,
    tab: line || values.get('tab') === 'yaml' ? 'yaml' : 'form',
  };
}

/** A place opens its form; a line with no path, such as a syntax error's, opens the YAML. */
export function locateInFlow({ file, path, line }: FlowAddress & { file: string }): string | undefined {
  if (!/^(contexts\/[^/]+|stories\/[^/]+|replies\/.+)\.ya?ml$/.test(file)) return undefined;
  return flowAddress(path ? { file, path } : { file, line });
}
