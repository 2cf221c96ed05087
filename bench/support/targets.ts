import { rounded } from './timing';

type Figure = number | null | undefined;

/** A miss fails the benchmark, once it has printed the rest. */
function tell(isMet: boolean, what: string, figure: number, target: string): void {
  if (!isMet) process.exitCode = 1;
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
