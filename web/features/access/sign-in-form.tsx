import { MIN_PASSWORD_LENGTH } from '@repartee/shared/access/roles';
import { type ComponentProps, type ReactNode, useEffect } from 'react';
import { Button } from '../../kit/ui/button';
import { Field } from '../../kit/ui/field';
import { Input } from '../../kit/ui/input';
import { Notice } from '../../kit/ui/notice';

interface SignInFormProps {
  title: string;
  description?: ReactNode;
  /** The verb on the button. */
  action: string;
  request: { mutate(): void; isPending?: boolean; error?: Error | null };
  footnote?: ReactNode;
  children?: ReactNode;
}

/** The form that signing in, first set-up and joining by invitation share. */
export function SignInForm({
  title,
  description,
  action,
  request,
  footnote,
  children,
}: SignInFormProps): ReactNode {
  useEffect(() => {
    document.title = `${title} · Repartee`;
  }, [title]);
  return (
    <main className="flex flex-1 overflow-y-auto bg-canvas p-4">
      <div className="m-auto flex w-full max-w-95 flex-col items-center gap-5">
        <div className="flex items-center gap-2 font-semibold text-lg">
          <img src="/favicon.svg" alt="" className="size-7" /> Repartee
        </div>
        <form
          className="flex w-full flex-col gap-4 rounded-2xl border bg-surface p-6 shadow-card"
          onSubmit={(event) => {
            event.preventDefault();
            request.mutate();
          }}
        >
          <div>
            <h1 className="font-semibold text-xl tracking-tight">{title}</h1>
            {description && <p className="wrap-anywhere mt-1 text-muted">{description}</p>}
          </div>
          {children}
          {request.error && <Notice tone="bad">{request.error.message}</Notice>}
          <Button type="submit" variant="primary" busy={request.isPending}>
            {action}
          </Button>
        </form>
        {footnote && <p className="px-4 text-center text-muted text-sm">{footnote}</p>}
      </div>
    </main>
  );
}

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  hint?: string;
  onChange(value: string): void;
}

export function TextField({ label, hint, onChange, ...input }: TextFieldProps): ReactNode {
  return (
    <Field {...{ label, hint }}>
      <Input required spellCheck={false} {...input} onChange={({ target }) => onChange(target.value)} />
    </Field>
  );
}

export const emailInput = {
  label: 'Email',
  inputMode: 'email',
  autoCapitalize: 'none',
  autoComplete: 'username',
} as const;

export const passwordInput = { type: 'password', autoComplete: 'current-password' } as const;

export const newPasswordInput = {
  type: 'password',
  autoComplete: 'new-password',
  minLength: MIN_PASSWORD_LENGTH,
  hint: `At least ${MIN_PASSWORD_LENGTH} characters.`,
} as const;
