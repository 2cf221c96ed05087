import type { MessagingChannel } from '@repartee/shared/bot/platforms/table';
import { type LucideIcon, MessageCircle, Phone, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { OutsideLink } from '../../../kit/chat/outside-link';

interface Guide {
  icon: LucideIcon;
  /** What to do on the platform first. */
  prepare: { title: string; text: ReactNode };
  /** Where each credential is found. */
  hints: Record<string, string>;
  /** Where the webhook is entered by hand. */
  webhook?: ReactNode;
  /** What surprises people once it is connected. */
  caveat: ReactNode;
}

const metaApps = <OutsideLink url="https://developers.facebook.com/apps">Meta for Developers</OutsideLink>;

const appSecret = 'Under App settings, Basic. It proves that messages come from Meta.';

export const guides: Record<MessagingChannel, Guide> = {
  telegram: {
    icon: Send,
    prepare: {
      title: 'Make a bot on Telegram',
      text: (
        <>
          Open <OutsideLink url="https://t.me/BotFather">@BotFather</OutsideLink>, send <b>/newbot</b> and
          choose a name. It answers with a token.
        </>
      ),
    },
    hints: { token: 'It looks like 123456:ABC-DEF.' },
    caveat: (
      <>
        In a group, Telegram's privacy mode shows the bot only commands and replies to its own messages. To
        let it read the rest, send <b>/setprivacy</b> to @BotFather, then add the bot to the group again.
      </>
    ),
  },
  messenger: {
    icon: MessageCircle,
    prepare: {
      title: 'Make an app at Meta',
      text: (
        <>
          At {metaApps}, create an app for Messenger. In its Messenger settings, add your Facebook Page and
          generate a token.
        </>
      ),
    },
    hints: {
      page_id: "Below the Page's name in those settings.",
      token: 'It needs the permission pages_messaging.',
      app_secret: appSecret,
    },
    webhook: (
      <>
        In the app's Messenger settings, enter these under Webhooks. Then subscribe your Page to{' '}
        <b>messages</b>, <b>messaging_postbacks</b>, <b>messaging_referrals</b> and <b>messaging_optins</b>.
      </>
    ),
    caveat: "The menu's greeting is not shown here, since Meta no longer takes one from an app.",
  },
  whatsapp: {
    icon: Phone,
    prepare: {
      title: 'Make an app at Meta',
      text: (
        <>At {metaApps}, create an app for WhatsApp. Meta lends you a test number until you add your own.</>
      ),
    },
    hints: {
      phone_number_id: 'Under API Setup. It is not the phone number itself.',
      token: "Use a system user's token: the one under API Setup soon expires.",
      app_secret: appSecret,
    },
    webhook: (
      <>
        In the app's WhatsApp configuration, enter these under Webhook. Then subscribe to <b>messages</b>. The
        app must also be subscribed to your business account, or nothing arrives: in the Graph API Explorer,
        send a POST to <b>&lt;business account ID&gt;/subscribed_apps</b>.
      </>
    ),
    caveat:
      'Meta bills each reply as one message, so a turn with three replies costs three. Join short ones into one.',
  },
};
