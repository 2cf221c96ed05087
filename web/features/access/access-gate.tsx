import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { usePathname } from 'wouter/use-browser-location';
import { onServerEvent } from '../../kit/api/events';
import { readSession } from '../../kit/api/read-session';
import { useAccess } from '../../kit/ui/actor';
import { Loading } from '../../kit/ui/spinner';

const SignInPage = lazy(async () => ({ default: (await import('./sign-in')).SignInPage }));
const SignInAgain = lazy(async () => ({ default: (await import('./sign-in')).SignInAgain }));
const JoinPage = lazy(async () => ({ default: (await import('./join-page')).JoinPage }));

/** Shows the studio to whoever may use it, and a way in to anyone else. */
export function AccessGate({ children }: { children: ReactNode }): ReactNode {
  const { actor, isExpired } = useAccess();
  const isJoining = usePathname() === '/join';
  // If the server cannot say, the screens are shown, since they explain a failure best.
  const [hasAsked, setAsked] = useState(false);
  useEffect(() => {
    readSession()
      .catch(() => {})
      .finally(() => setAsked(true));
  }, []);
  // A change of role ends the stream of events, and a sign-in from another tab lets it open again.
  const hasAccount = actor?.account !== undefined;
  useEffect(() => {
    if (hasAccount) return onServerEvent(({ type }) => type === 'ready' && readSession().catch(() => {}));
  }, [hasAccount]);

  if (isJoining) return <JoinPage />;
  if (!hasAsked) return <Loading />;
  if (actor === null) return <SignInPage />;
  return (
    <>
      {children}
      <Suspense>{isExpired && <SignInAgain />}</Suspense>
    </>
  );
}
