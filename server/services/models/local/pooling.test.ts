import { expect, it } from 'vitest';
import { poolingOf } from './pooling';

const tokens = [1, 0, 4, 6, 1, 3];

it.each([
  [{}, [2, 3]],
  [{ pooling_mode: 'cls' }, [1, 0]],
  [{ pooling_mode: 'lasttoken' }, [1, 3]],
  [{ pooling_mode: 'weightedmean' }, [2, 3.5]],
  [{ pooling_mode: ['max', 'mean'] }, [4, 6, 2, 3]],
  [{ pooling_mode_cls_token: true, pooling_mode_mean_tokens: false }, [1, 0]],
  [{ pooling_mode_lasttoken: true }, [1, 3]],
])('pools as %j asks', (config, vector) => {
  expect(poolingOf(config)(tokens, 2)).toEqual(vector.map((value) => expect.closeTo(value)));
});

it('refuses a mode that it does not know', () => {
  expect(() => poolingOf({ pooling_mode: 'attention' })).toThrow('asks for the pooling "attention"');
});
