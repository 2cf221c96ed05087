import { expect, it } from 'vitest';
import { passageHtml } from './passage-html';

const POLICY =
  '# Policy\n\n## Excess\n\nThe excess is **£75** a claim.\n\n## Racing\n\nRacing is not covered.';

it.each([
  [POLICY, 'There is an **excess**.', '<p><mark>The excess is £75 a claim.</mark></p>'],
  [
    'We are old. We sell hats. Boots cost\n<£9. We mend bags. Come in.',
    'Boots are £9.',
    '<p>… We sell hats. <mark>Boots cost &lt;£9.</mark> We mend bags. …</p>',
  ],
  ['| Item | Days |\n|---|---|\n| Boots | 30 |\n| Hats | 14 |', 'Hats: 14.', '<p><mark>Hats · 14</mark></p>'],
  ['- We open late.\n- Dogs are welcome.', 'Oui, bien sûr.', '<p>We open late.</p><p>Dogs are welcome.</p>'],
  ['We open at **nine**.', 'At nine.', '<p>We open at nine.</p>'],
  ['We open at nine.', 'At nine.', undefined],
])('shows what matters of %j', (passage, claim, html) => expect(passageHtml(passage, claim)).toBe(html));
