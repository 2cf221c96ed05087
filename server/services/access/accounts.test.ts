import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createApp } from '../../app/http/app';
import { anotherProcess, describeStorage } from '../../test-support/storage';
import { messagesOf, testWorkspace } from '../../test-support/workspace';
import { allowedTries, attempt } from './attempts';
import { announceAccess } from './first-account';
import { makeResetLink, makeSetupLink } from './links';
import { hashPassword, isPassword } from './passwords';
import { BEHIND_A_PROXY, browser, cookieFor, outcomeOf } from './test-support/people';

// The real derivation at a cost that suits hundreds of tries.
vi.mock('node:crypto', async (original) => {
  const crypto = await original<typeof import('node:crypto')>();
  return {
    ...crypto,
    scrypt: (text, salt, size, _cost, done) => crypto.scrypt(text, salt, size, { N: 16 }, done),
  };
});

const ADA = { name: 'Ada', email: 'ada@example.com', password: 'a long password' };
const tokenOf = ({ url }) => url.split('#')[1];
const DAY = 86_400_000;

function travel(ms: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms });
  onTestFinished(() => void vi.useRealTimers());
}

function capturePrinted() {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.join('').match(/\S*\/join#\S+/g) ?? [];
}

async function withOwner(open = testWorkspace) {
  const { app, workspace } = await open({}, BEHIND_A_PROXY);
  const db = await workspace.database();
  const ada = browser(app);
  const joined = await ada('POST', '/join', { ...ADA, token: tokenOf(await makeSetupLink(db, '')) });
  return { app, workspace, db, ada, joined, id: (await joined.json()).actor.account.id };
}

describeStorage('accounts', (open) => {
  it('start with one owner, made by a printed link', async () => {
    const { app, workspace } = await open({}, BEHIND_A_PROXY);
    const printed = capturePrinted();
    await announceAccess(workspace, 'http://127.0.0.1:1');
    await announceAccess(anotherProcess(workspace), 'http://127.0.0.1:2');
    const stranger = browser(app);
    expect(await (await stranger('GET', '/session')).json()).toEqual({ actor: null, needs_setup: true });
    expect(printed()).toEqual(Array(2).fill(expect.stringMatching(/^https:\/\/bots\.example\/join#/)));
    expect(await outcomeOf(stranger('POST', '/join', { ...ADA, token: 'guess' }))).toBe('404 link_not_found');

    const joins = printed().map((url, n) =>
      outcomeOf(
        browser(app)('POST', '/join', { ...ADA, email: `${n}@example.com`, token: tokenOf({ url }) }),
      ),
    );
    expect((await Promise.all(joins)).sort()).toEqual(['200', '404 link_not_found']);
    expect((await (await stranger('GET', '/session')).json()).needs_setup).toBe(false);
  });

  it('are made by invitation, once, with its role and its email', async () => {
    const { app, ada } = await withOwner(open);
    const invite = async (email) => (await ada('POST', '/invitations', { email, role: 'viewer' })).json();
    const [replaced, link] = [await invite('bo@example.com'), await invite(' Bo@Example.com ')];
    const bo = browser(app);
    const join = (made, more = {}) =>
      bo('POST', '/join', { ...ADA, name: 'Bo', role: 'owner', token: tokenOf(made), ...more });
    expect(await outcomeOf(join(replaced))).toBe('404 link_not_found');
    expect(await outcomeOf(join(link, { password: 'short' }))).toBe('400 invalid_request');
    expect(await outcomeOf(join(link, { name: undefined }))).toBe('400 invalid_request');
    expect((await (await join(link)).json()).actor).toMatchObject({
      role: 'viewer',
      account: { email: 'bo@example.com' },
    });
    expect(await outcomeOf(join(link))).toBe('404 link_not_found');
    expect((await invite('bo@example.com')).error.code).toBe('account_exists');

    const [withdrawn, old] = [await invite('cy@example.com'), await invite('di@example.com')];
    const { invitations } = await (await ada('GET', '/accounts')).json();
    await ada('DELETE', `/invitations/${invitations.find(({ email }) => email === 'cy@example.com').id}`);
    expect(await outcomeOf(join(withdrawn))).toBe('404 link_not_found');
    travel(8 * DAY);
    expect(await outcomeOf(join(old))).toBe('404 link_not_found');
  });

  it('always keep an owner, even when two remove each other', async () => {
    const { app, workspace, db, ada, id } = await withOwner(open);
    expect(await outcomeOf(ada('PATCH', `/accounts/${id}`, { role: 'editor' }))).toBe(
      '409 last_owner_conflict',
    );
    expect(await outcomeOf(ada('DELETE', `/accounts/${id}`))).toBe('409 last_owner_conflict');
    const other = browser(app, { cookie: await cookieFor(workspace, 'owner') });
    await Promise.all([ada('DELETE', '/accounts/owner'), other('DELETE', `/accounts/${id}`)]);
    expect(await db.selectFrom('accounts').select('role').execute()).toEqual([{ role: 'owner' }]);
  });

  it('limit wrong tries across processes, even when they come all at once', async () => {
    const { app, workspace } = await withOwner(open);
    const other = anotherProcess(workspace);
    await other.database();
    const apps = [app, createApp(other)];
    const guess = (n, password = 'wrong') => browser(apps[n % 2])('POST', '/session', { ...ADA, password });
    const outcomes = await Promise.all(Array.from({ length: 16 }, (_, n) => outcomeOf(guess(n))));
    expect(outcomes.filter((outcome) => outcome === '401 password_unauthorized')).toHaveLength(
      allowedTries.pair,
    );
    const refused = await guess(0, ADA.password);
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(800);
    expect(await outcomeOf(browser(app, { address: '203.0.113.2' })('POST', '/session', ADA))).toBe('200');
    travel(16 * 60_000);
    expect(await outcomeOf(guess(0, ADA.password))).toBe('200');
  });
});

describe('signing in', () => {
  it('keeps no password or token, and sets cookies that scripts and other sites cannot use', async () => {
    const { db, joined } = await withOwner();
    const [cookie] = joined.headers.getSetCookie();
    expect(cookie.split('; ')).toEqual(expect.arrayContaining(['HttpOnly', 'Secure', 'SameSite=Strict']));
    const stored = JSON.stringify(
      await db.selectFrom(['accounts', 'account_sessions']).selectAll().execute(),
    );
    expect(stored).toContain('scrypt$32768$8$3$');
    expect(stored).not.toContain(ADA.password);
    expect(stored).not.toContain(/=([^;]+)/.exec(cookie)[1]);
  });

  it('answers an unknown email as it does a wrong password', async () => {
    const stranger = browser((await withOwner()).app);
    const answer = async (change) => (await stranger('POST', '/session', { ...ADA, ...change })).text();
    expect(await answer({ email: 'nobody@example.com' })).toBe(await answer({ password: 'wrong' }));
  });

  it('takes a password however its accents were typed', async () => {
    expect(await isPassword('cafe\u0301 au lait', await hashPassword('caf\u00e9 au lait'))).toBe(true);
  });

  it("is not stopped by strangers' guesses, in a browser that has signed in or with a link", async () => {
    const { app, db, ada } = await withOwner();
    await ada('DELETE', '/session');
    expect(await outcomeOf(ada('GET', '/bots'))).toBe('401 sign_in_required');
    for (let n = 0; n < allowedTries.account; n++)
      await browser(app, { address: `198.51.100.${n}` })('POST', '/session', { ...ADA, password: 'wrong' });
    const forged = browser(app, { cookie: `repartee_device=a.${'0'.repeat(64)}` });
    expect(await outcomeOf(forged('POST', '/session', ADA))).toBe('429 rate_limited');
    expect(await outcomeOf(ada('POST', '/session', ADA))).toBe('200');

    for (let n = 0; n < allowedTries.address; n++)
      await forged('POST', '/join/preview', { token: `guess ${n}` });
    expect(await outcomeOf(forged('POST', '/join/preview', { token: 'guess' }))).toBe('429 rate_limited');
    const link = await makeResetLink(
      db,
      { origin: '' },
      await db.selectFrom('accounts').selectAll().executeTakeFirst(),
    );
    expect(
      await outcomeOf(forged('POST', '/join', { token: tokenOf(link), password: 'another password' })),
    ).toBe('200');
    expect(await outcomeOf(forged('GET', '/bots'))).toBe('200');
    expect(await outcomeOf(ada('GET', '/bots'))).toBe('401 sign_in_required');
  });

  it('does not count right tries', async () => {
    const { db } = await withOwner();
    for (let n = 0; n <= allowedTries.pair; n++)
      expect(await attempt(db, [['pair', 'a']], async () => true)).toBe(true);
  });
});

describe('a session', () => {
  it('ends after a week unused, and after 30 days in any case', async () => {
    const { app, workspace, ada } = await withOwner();
    const idle = browser(app, { cookie: await cookieFor(workspace, 'editor') });
    for (let day = 6; day < 30; day += 6) {
      travel(6 * DAY);
      expect(await outcomeOf(ada('GET', '/bots'))).toBe('200');
    }
    expect(await outcomeOf(idle('GET', '/bots'))).toBe('401 sign_in_required');
    travel(6.5 * DAY);
    expect(await outcomeOf(ada('GET', '/bots'))).toBe('401 sign_in_required');
  });

  it('outlives a change of password only where the change was made', async () => {
    const { app, ada } = await withOwner();
    const elsewhere = browser(app);
    await elsewhere('POST', '/session', ADA);
    const change = (current) =>
      outcomeOf(ada('PUT', '/session/password', { current, password: 'another password' }));
    expect(await change('wrong')).toBe('400 wrong_password');
    expect(await change(ADA.password)).toBe('204');
    expect(await outcomeOf(ada('GET', '/bots'))).toBe('200');
    expect(await outcomeOf(elsewhere('GET', '/bots'))).toBe('401 sign_in_required');
    expect(await outcomeOf(elsewhere('POST', '/session', ADA))).toBe('401 password_unauthorized');
  });

  it.each([
    ['removed', 'DELETE', undefined, '401 sign_in_required'],
    ['demoted', 'PATCH', { role: 'viewer' }, '403 role_forbidden'],
  ])(
    'of an owner who is %s loses its streams, its rights and its links',
    async (_, method, body, outcome) => {
      const { app, workspace, ada } = await withOwner();
      const other = browser(app, { cookie: await cookieFor(workspace, 'owner') });
      const link = await (
        await other('POST', '/invitations', { email: 'back@example.com', role: 'owner' })
      ).json();
      const [theirs, hers] = [
        messagesOf(await other('GET', '/events')),
        messagesOf(await ada('GET', '/events')),
      ];
      await Promise.all([theirs.next(), hers.next()]);

      await ada(method, '/accounts/owner', body);
      expect((await theirs.next()).done).toBe(true);
      expect(await outcomeOf(other('POST', '/bots', { name: 'A' }))).toBe(outcome);
      expect(await outcomeOf(other('POST', '/join', { ...ADA, token: tokenOf(link) }))).toBe(
        '404 link_not_found',
      );
      workspace.events.publish({ type: 'bots' });
      expect((await hers.next()).value).toEqual({ type: 'bots' });
      await hers.return();
    },
  );
});

it("shows an editor the names of the operator's settings, and lets them try no address", async () => {
  const { app, workspace, ada } = await withOwner();
  await ada('PUT', '/settings/mcp-servers/crm', { url: 'http://127.0.0.1:9/mcp/hidden' });
  await ada('PUT', '/settings/providers/work', { kind: 'compatible', url: 'http://127.0.0.1:9/v1' });
  await ada('PUT', '/settings/allowed-addresses', { addresses: ['127.0.0.1:9'] });
  const editor = browser(app, { cookie: await cookieFor(workspace, 'editor') });
  const shown = await (await editor('GET', '/settings')).text();
  expect(shown).toMatch(/"work".*"crm"/);
  expect(shown).not.toContain('127.0.0.1');
  const draft = { kind: 'compatible', url: 'http://127.0.0.1:9/v1' };
  expect(await outcomeOf(editor('POST', '/settings/providers/work/test', { draft }))).toBe(
    '403 role_forbidden',
  );
});

it('prints no link on loopback until someone comes through a proxy, and then only one', async () => {
  const { app, api, workspace } = await testWorkspace();
  const printed = capturePrinted();
  await announceAccess(workspace, 'http://127.0.0.1:1');
  expect(await (await api('GET', '/session')).json()).toEqual({
    actor: { name: 'Owner', role: 'owner' },
    needs_setup: false,
  });
  expect(printed()).toEqual([]);
  await Promise.all([browser(app)('GET', '/session'), browser(app)('GET', '/session')]);
  expect(printed()).toEqual([expect.stringContaining('http://127.0.0.1:1/join#')]);
});
