import { settingsFile } from '@repartee/shared/bot/bot';
import { type LimitName, limitsSchema } from '@repartee/shared/bot/schema/limits';
import type { ReactNode } from 'react';
import type { Usage } from '../../../kit/api/client';
import { useBotSlice } from '../../../kit/bot/store';
import { FileForm } from '../../../kit/forms/file-form';
import { Badge } from '../../../kit/ui/badge';
import { ProgressBar } from '../../../kit/ui/bars';
import { Figure, Figures } from '../../../kit/ui/figure';
import { count } from '../../../kit/ui/format';
import { Section } from '../../../kit/ui/layout';

const dollars = (amount: number): string =>
  amount.toLocaleString('en', {
    style: 'currency',
    currency: 'USD',
    maximumFractionDigits: amount < 0.1 ? 4 : 2,
  });
const tokens = (amount: number): string => amount.toLocaleString('en');

export function LimitsSections({ usage: { today, budget } }: { usage: Usage }): ReactNode {
  const file = useBotSlice(settingsFile);
  const form = (only: LimitName[]) => (
    <div className="*:grid *:grid-cols-2 *:items-start">
      <FileForm {...{ file, only }} path={['limits']} schema={limitsSchema} />
    </div>
  );
  return (
    <>
      <Section
        title="Daily budget for models"
        description="Past it, the bot answers by its rules and documents until midnight UTC."
        actions={<Badge>{count(today.calls, 'call')} today</Badge>}
      >
        <Figures className="gap-3.5">
          <Meter label="Spent today" used={today.cost} most={budget.cost} show={dollars} />
          <Meter label="Tokens with no price today" used={today.tokens} most={budget.tokens} show={tokens} />
        </Figures>
        {form(['daily_cost', 'daily_tokens'])}
      </Section>
      <Section title="Limits on visitors" description="These, like the budget, take effect when you publish.">
        {form(['message_length', 'per_conversation', 'per_address', 'per_key'])}
        {form(['uploads_per_address', 'daily_upload_megabytes'])}
      </Section>
    </>
  );
}

interface MeterProps {
  label: string;
  used: number;
  most: number;
  show(amount: number): string;
}

function Meter({ label, used, most, show }: MeterProps): ReactNode {
  return (
    <Figure label={label} value={show(used)}>
      <p className="mb-1.5 flex items-center justify-between tabular-nums">
        of {show(most)}
        {used >= most && <Badge tone="warn">Used up</Badge>}
      </p>
      <ProgressBar label={label} value={most > 0 ? used / most : 1} />
    </Figure>
  );
}
