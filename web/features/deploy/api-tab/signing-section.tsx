import { useMutation, useQuery } from '@tanstack/react-query';
import { Eye, EyeOff, Plus, RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unwrap } from '../../../browser/response';
import { api } from '../../../kit/api/client';
import { NotEncrypted } from '../../../kit/bot/not-encrypted';
import { botParam, getBotId } from '../../../kit/bot/store';
import { Button } from '../../../kit/ui/button';
import { Copyable } from '../../../kit/ui/copyable';
import { EntryDialog } from '../../../kit/ui/entry-list';
import { dateAndTime, timeAgo } from '../../../kit/ui/format';
import { Disclosure, Section } from '../../../kit/ui/layout';
import { Notice } from '../../../kit/ui/notice';
import { Checkbox } from '../../../kit/ui/toggles';

const route = api.credentials.bots[':bot']['signing-secret'];

const SAMPLE = `import jwt from "jsonwebtoken";

// On your server. Hand the result to the page, which sends it as "user".
const user = jwt.sign({ sub: "customer-42", first_name: "Ada" }, process.env.REPARTEE_SECRET, { expiresIn: "12h" });`;

export function SigningSection(): ReactNode {
  const { data, error, refetch } = useQuery({
    queryKey: ['signing secret', getBotId()],
    queryFn: () => unwrap(route.$get({ param: botParam() })),
    gcTime: 0,
  });
  const [isShown, setShown] = useState(false);
  const [isReplacing, setReplacing] = useState(false);
  const [keepOld, setKeepOld] = useState(true);
  const saving = useMutation({
    mutationFn: async () =>
      void (await unwrap(route.$post({ param: botParam(), json: { keep_old: keepOld } }))),
    async onSuccess() {
      await refetch();
      setReplacing(false);
      setShown(true);
    },
  });
  const signing = data?.signing;
  const actions = signing ? (
    <>
      <Button size="sm" icon={isShown ? EyeOff : Eye} onClick={() => setShown(!isShown)}>
        {isShown ? 'Hide' : 'Show'}
      </Button>
      <Button size="sm" icon={RefreshCw} onClick={() => setReplacing(true)}>
        Replace
      </Button>
    </>
  ) : (
    <Button size="sm" icon={Plus} disabled={!data} busy={saving.isPending} onClick={() => saving.mutate()}>
      Make a secret
    </Button>
  );
  return (
    <Section
      title="Signing secret"
      description="With it your site vouches for who is chatting, so that nobody can pose as another."
      actions={actions}
    >
      {error && <Notice tone="bad">{error.message}</Notice>}
      {signing && (
        <>
          <NotEncrypted what="Signing secrets" />
          {isShown && <Copyable label="Signing secret" text={signing.secret} />}
          <p className="text-muted text-sm">
            Made {timeAgo(signing.created)}.
            {signing.previous_expires &&
              ` The one before works until ${dateAndTime(signing.previous_expires)}.`}
          </p>
          <Disclosure summary="How to sign a user">
            <Copyable label="Signing sample" text={SAMPLE} />
          </Disclosure>
        </>
      )}
      {isReplacing && (
        <EntryDialog
          title="Replace the signing secret?"
          verb="Replace"
          canSave
          saving={saving}
          onClose={() => setReplacing(false)}
        >
          <Checkbox
            label="Keep the old one working for a day"
            hint="That gives your site time to change over. Turn it off if the secret has leaked."
            checked={keepOld}
            onChange={setKeepOld}
          />
        </EntryDialog>
      )}
    </Section>
  );
}
