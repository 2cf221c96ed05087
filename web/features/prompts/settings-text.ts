import type { ModelParameters } from '@repartee/shared/prompts/parameters';

/** `temp 0.2 · 400 tokens`; empty when none is set. */
export function parametersText({ temperature, max_tokens, reasoning_effort }: ModelParameters = {}): string {
  return [
    temperature !== undefined && `temp ${temperature}`,
    max_tokens !== undefined && `${max_tokens} tokens`,
    reasoning_effort !== undefined && `${reasoning_effort} effort`,
  ]
    .filter(Boolean)
    .join(' · ');
}
