import { isRecord } from '@repartee/shared/json';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { useBotSlice } from '../../kit/bot/store';
import { Select } from '../../kit/ui/select';
import { ValueView } from '../../kit/ui/value-view';
import { getConversation, useActiveRoute, useChat } from './chat-store';
import { isPending } from './exchange';
import { useVariables } from './use-variables';
import { ValuesEditor } from './values-editor';

export function StateForm(): ReactNode {
  const conversation = getConversation();
  const { user, params, story, entities } = useChat((chat) => chat.state);
  const routes = useBotSlice(useShallow((bot) => [...bot.contexts.keys()]));
  const roles = Object.entries(entities).map(([role, { value }]) => [role, value]);
  const facts = {
    ...((!isRecord(params) || Object.keys(params).length > 0) && { Parameters: params }),
    ...(story && {
      Story: [story.name, story.step, story.asked && `waiting for ${story.asked}`]
        .filter(Boolean)
        .join(' · '),
    }),
    ...(roles.length > 0 && { Entities: Object.fromEntries(roles) }),
  };
  return (
    // The turn under way would overwrite an edit.
    <fieldset
      disabled={useChat(({ exchanges }) => exchanges.some(isPending))}
      className="relative flex min-h-0 min-w-0 flex-col gap-2 overflow-y-auto border-t py-2.5 pr-2.5 pl-3.5 *:shrink-0"
    >
      <div className="grid grid-cols-[2fr_3fr] items-center gap-2 pr-7">
        <span className="font-semibold text-muted">Route</span>
        <Select
          size="sm"
          aria-label="Route"
          value={useActiveRoute()}
          options={routes}
          onChange={(route) => conversation.changeState({ route, params: {}, beforeAsk: null })}
        />
      </div>
      <ValuesEditor
        title="Variables"
        noun="variable"
        example="visits"
        values={useVariables()}
        onChange={(vars) => conversation.changeState({ vars })}
      />
      <ValuesEditor
        title="User"
        noun="detail of the user"
        example="first_name"
        values={user}
        onChange={(next) => conversation.changeState({ user: next })}
      />
      {Object.keys(facts).length > 0 && <ValueView value={facts} />}
    </fieldset>
  );
}
