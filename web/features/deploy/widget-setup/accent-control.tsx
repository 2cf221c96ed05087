import type { ReactNode } from 'react';
import type { ControlProps } from '../../../kit/forms/form-context';
import { LabelledField } from '../../../kit/forms/labelled';
import { placeholderOf, useTyping } from '../../../kit/forms/use-typing';
import { Input } from '../../../kit/ui/input';

const swatches = {
  Violet: '#5746d9',
  Blue: '#1d63ed',
  Teal: '#0f766e',
  Yellow: '#facc15',
  Orange: '#c2410c',
  Pink: '#be185d',
  Black: '#18181b',
};

export function AccentControl({ field }: ControlProps): ReactNode {
  const { text, fault, type } = useTyping(field);
  const color = String(field.value ?? field.shape.default).toLowerCase();
  return (
    <LabelledField {...{ field, fault }}>
      <div className="flex flex-wrap items-center gap-1.5">
        <input
          type="color"
          aria-label="Pick any colour"
          value={color.length === 4 ? color.replace(/\w/g, '$&$&') : color}
          onChange={({ target }) => type(target.value)}
          className="size-8 shrink-0 cursor-pointer rounded-lg border border-line-strong px-1 py-0.5"
        />
        <Input
          value={text}
          placeholder={placeholderOf(field)}
          spellCheck={false}
          className="mr-1 w-22 font-mono"
          onChange={({ target }) => type(target.value.trim())}
        />
        {Object.entries(swatches).map(([name, swatch]) => (
          <button
            key={name}
            type="button"
            aria-label={name}
            aria-pressed={swatch === color}
            style={{ background: swatch }}
            className="size-6 rounded-full border border-line-strong ring-ink ring-offset-1 ring-offset-surface aria-pressed:ring-2"
            onClick={() => type(swatch)}
          />
        ))}
      </div>
    </LabelledField>
  );
}
