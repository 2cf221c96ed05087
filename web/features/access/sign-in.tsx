import { ReparteeError } from '@repartee/shared/errors';
import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { useRequest } from '../../kit/api/query';
import { readSession } from '../../kit/api/read-session';
import { useAccess } from '../../kit/ui/actor';
import { Button } from '../../kit/ui/button';
import { Dialog } from '../../kit/ui/dialog';
import { Notice } from '../../kit/ui/notice';
import { emailInput, passwordInput, SignInForm, TextField } from './sign-in-form';

function useSignIn(knownEmail = '') {
  const [email, setEmail] = useState(knownEmail);
  const [password, setPassword] = useState('');
  const request = useRequest(async () => {
    await unwrap(api.session.session.$post({ json: { email, password } }));
    await readSession();
    const { actor, isExpired } = useAccess.getState();
    if (!actor || isExpired)
      throw new ReparteeError(
        'no_cookie',
        'The browser did not keep the sign-in. Allow cookies for this site.',
      );
  });
  const fields = (
    <>
      <TextField {...emailInput} autoFocus={!knownEmail} value={email} onChange={setEmail} />
      <TextField {...passwordInput} label="Password" value={password} onChange={setPassword} />
    </>
  );
  return { request, fields };
}

export function SignInPage(): ReactNode {
  const { request, fields } = useSignIn();
  if (useAccess((access) => access.needsSetup)) return <AskForLink />;
  const footnote = (
    <>
      Lost your password? An owner can make you a link under People, or with{' '}
      <code className="whitespace-nowrap font-mono">repartee accounts reset</code> on the server.
    </>
  );
  return (
    <SignInForm title="Sign in" action="Sign in" {...{ request, footnote }}>
      {fields}
    </SignInForm>
  );
}

function AskForLink(): ReactNode {
  const [link, setLink] = useState('');
  return (
    <SignInForm
      title="Set up this studio"
      description="Others can reach it, so it needs accounts. The server has printed a one-time link for the first, in its terminal or log."
      action="Continue"
      request={{ mutate: () => navigate(`/join#${link.trim().split('#').at(-1)}`) }}
    >
      <TextField label="One-time link" autoFocus value={link} onChange={setLink} />
    </SignInForm>
  );
}

/** Over the screens, so that nothing on them is lost. */
export function SignInAgain(): ReactNode {
  const { request, fields } = useSignIn(useAccess((access) => access.actor?.account?.email));
  return (
    <Dialog
      size="sm"
      title="Sign in again"
      description="Your session has ended. Any unsaved edits are kept in this tab, and are saved once you are back."
      onSubmit={request.mutate}
      footer={
        <Button type="submit" variant="primary" busy={request.isPending}>
          Sign in
        </Button>
      }
    >
      {fields}
      {request.error && <Notice tone="bad">{request.error.message}</Notice>}
    </Dialog>
  );
}
