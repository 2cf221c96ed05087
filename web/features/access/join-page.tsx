import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { navigate, useLocationProperty } from 'wouter/use-browser-location';
import { unwrap } from '../../browser/response';
import { api } from '../../kit/api/client';
import { useRequest } from '../../kit/api/query';
import { readSession } from '../../kit/api/read-session';
import { Loading } from '../../kit/ui/spinner';
import { aRole } from './role-options';
import { emailInput, newPasswordInput, SignInForm, TextField } from './sign-in-form';

/** Where a one-time link leads: the first account, an invitation or a new password. */
export function JoinPage(): ReactNode {
  const token = useLocationProperty(() => location.hash.slice(1));
  const { data: link, error } = useQuery({
    queryKey: ['link', token],
    queryFn: () => unwrap(api.session.join.preview.$post({ json: { token } })),
    staleTime: 'static',
    gcTime: 0,
  });
  const [name, setName] = useState('');
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const request = useRequest(async () => {
    const json = { token, password, name: name || undefined, email: email || undefined };
    await unwrap(api.session.join.$post({ json }));
    await readSession();
    navigate('/', { replace: true });
  });

  if (error) {
    const leave = { mutate: () => navigate('/', { replace: true }) };
    return (
      <SignInForm
        title="This link does not work"
        description={error.message}
        action="Go to the studio"
        request={leave}
      />
    );
  }
  if (!link) return <Loading />;
  const words = {
    setup: {
      title: 'Make the first account',
      description: "You will be this studio's owner, and can then invite others.",
      action: 'Create account',
    },
    invitation: {
      title: 'Join this studio',
      description: `You are invited as ${aRole(link.role)}.`,
      action: 'Create account',
    },
    reset: {
      title: 'Choose a new password',
      description: 'This signs you out everywhere else.',
      action: 'Set password',
    },
  };
  return (
    <SignInForm {...words[link.kind]} request={request}>
      {link.kind !== 'reset' && (
        <TextField
          label="Your name"
          autoComplete="name"
          autoFocus
          maxLength={80}
          value={name}
          onChange={setName}
        />
      )}
      <TextField
        {...emailInput}
        readOnly={link.email !== null}
        value={link.email ?? email}
        onChange={setEmail}
      />
      <TextField {...newPasswordInput} label="Password" value={password} onChange={setPassword} />
    </SignInForm>
  );
}
