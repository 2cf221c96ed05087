import { query } from '../urls';

export type PromptTab = 'playground' | 'compare' | 'preview' | 'history';

/** What the address says of the open prompt. */
export type PromptView = {
  tab?: PromptTab;
  /** The version being shown, and in a comparison the right side. By default, the draft. */
  version?: string;
  /** The left side of a comparison. */
  against?: string;
  line?: number;
};

export function promptAddress(name: string, view: PromptView = {}): string {
  return `prompts/${encodeURIComponent(name)}${query(view)}`;
}

export function locatePrompt({ file, line }: { file: string; line?: number }): string | undefined {
  const [, name, rest = ''] = /^prompts\/([^/]+)\/([^/]+)$/.exec(file) ?? [];
  if (!name) return undefined;
  if (/^labels\.ya?ml$/.test(rest)) return promptAddress(name, { tab: 'history' });
  const version = /^(draft(?:-[b-z])?|\d+\.\d+\.\d+.*)\.md$/.exec(rest)?.[1];
  return version && promptAddress(name, { version, line });
}
