import { rounded } from './timing';

type Figure = number | null | undefined;

let misses = 0;

export function hasMissed(): boolean {
  return misses > 0;
}

function tell(isMet: boolean, what: string, figure: number, target: string): void {
  if (!isMet) misses++;
  console.log(`${isMet ? 'met   ' : 'MISSED'} ${what}: ${rounded(figure, figure < 1 ? 3 : 1)} (${target})`);
}

export function atLeast(target: number, what: string, figure: Figure): void {
  const measured = figure ?? Number.NaN;
  tell(measured >= target, what, measured, `at least ${target}`);
}

export function atMost(target: number, what: string, figure: Figure): void {
  const measured = figure ?? Number.NaN;
  tell(measured <= target, what, measured, `at most ${target}`);
}
