import type { Tone } from '../../../kit/ui/styles';

export function toneOfScore(score: number): Tone {
  return score >= 0.85 ? 'good' : score >= 0.6 ? 'warn' : 'bad';
}
