import type { Turn } from '@repartee/shared/dialogue/turn-result';
import { describe, expect, it } from 'vitest';
import { type Exchange, withOutput, withTurn } from './exchange';

const text = (words: string) => ({ type: 'text' as const, text: words });
const turn = (replies: string[], error?: Turn['error']): Turn => ({
  replies: replies.map(text),
  route: 'main',
  vars: {},
  trace: [],
  error,
});

const sent: Exchange = { id: 1, event: { text: 'hi' }, status: 'running', replies: [], partial: '' };
const streaming = [
  { type: 'reply' as const, reply: text('One moment.') },
  { type: 'delta' as const, text: 'It is ' },
  { type: 'delta' as const, text: 'rain' },
].reduce(withOutput, sent);

describe('an exchange', () => {
  it('shows each reply once, in place of its streamed text', () => {
    expect(streaming.partial).toBe('It is rain');
    expect(withTurn(streaming, turn(['One moment.', 'It is raining.']), false)).toMatchObject({
      partial: '',
      replies: [text('One moment.'), text('It is raining.')],
    });
  });

  it("drops a model's rejected attempts once a reply comes", () => {
    const trying = withOutput(sent, { type: 'draft', call: 1, text: 'Maybe' });
    expect(withOutput(trying, { type: 'reply', reply: text('Yes') }).drafts).toBeUndefined();
  });

  it('keeps streamed text before the apology when the turn fails', () => {
    const failed = withTurn(
      streaming,
      turn(['One moment.', 'Sorry.'], { code: 'model_failed', message: '' }),
      false,
    );
    expect(failed.replies).toMatchObject(['One moment.', 'It is rain', 'Sorry.'].map(text));
  });
});
