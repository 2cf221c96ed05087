import type { Referrer } from '@repartee/shared/authoring/edit/remove';
import type { Card } from '@repartee/shared/bot/graph/cards';
import { type ReactNode, useState } from 'react';
import { Checkbox } from '../../../kit/ui/toggles';

interface DeleteDetailsProps {
  belongings: readonly Card[];
  referrers: readonly Referrer[];
  onChoose(withReferrers: boolean): void;
}

export function DeleteDetails({ belongings, referrers, onChoose }: DeleteDetailsProps): ReactNode {
  const [withReferrers, setWithReferrers] = useState(true);
  return (
    <>
      {belongings.length > 0 && (
        <p className="wrap-anywhere">These go with it: {belongings.map(({ name }) => name).join(', ')}.</p>
      )}
      {referrers.length > 0 && (
        <div className="flex flex-col gap-2">
          <p>These lead to it:</p>
          <ul className="flex flex-col gap-1 rounded-lg bg-canvas px-3 py-2">
            {referrers.map(({ place, card, label }) => (
              <li key={`${place.file} ${place.path}`} className="wrap-anywhere">
                <span className="font-medium">{card?.name ?? place.file}</span>: {label}
              </li>
            ))}
          </ul>
          <Checkbox
            label="Remove them too"
            hint="Left in place, they show as problems."
            checked={withReferrers}
            onChange={(checked) => {
              setWithReferrers(checked);
              onChoose(checked);
            }}
          />
        </div>
      )}
    </>
  );
}
