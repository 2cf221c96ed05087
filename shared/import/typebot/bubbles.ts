import { z } from 'zod';
import { messageOf, textContentSchema } from './rich-text';
import { flag, text } from './schema';
import type { Converter } from './step';

const mediaSchema = z.object({
  url: text,
  type: text,
  clickLink: z.object({ url: text }).optional(),
  waitForEvent: z.object({ isEnabled: flag }).optional(),
});

const VIDEO_PAGES = ['youtube', 'vimeo', 'tiktok', 'gumlet'];

/** A bubble with no address shows nothing in Typebot either. */
const media =
  (
    convert: (
      url: string,
      content: z.output<typeof mediaSchema>,
      scene: Parameters<Converter>[1],
    ) => unknown[],
  ): Converter =>
  (block, scene) => {
    const content = mediaSchema.parse(block.content ?? {});
    const url = content.url?.trim();
    return url ? convert(scene.vars.template(url), content, scene) : [];
  };

export const bubbles: Record<string, Converter> = {
  text: ({ content = {} }, { vars }) => messageOf(textContentSchema.parse(content), vars),
  image: media((url, { clickLink }, { vars }) => [
    { image: url },
    ...(clickLink?.url ? [{ link: vars.template(clickLink.url) }] : []),
  ]),
  video: media((url, { type = '' }, scene) => {
    if (!VIDEO_PAGES.includes(type)) return [{ video: url }];
    scene.leaveOut(
      "The video's player",
      'A page of another site is not shown in the chat. A link to it is sent.',
    );
    return [{ link: url }];
  }),
  audio: media((url, _, scene) => {
    scene.leaveOut('The audio player', 'The sound is sent as a file to open.');
    return [{ document: url }];
  }),
  embed: media((url, { waitForEvent }, scene) => {
    scene.leaveOut(
      'The embedded page',
      'A page of another site is not shown in the chat. A link to it is sent.',
    );
    if (!waitForEvent?.isEnabled) return [{ link: url }];
    const why = 'A linked page cannot report back. Ask the visitor whether they are done.';
    return [{ link: url }, ...scene.gap('Waiting for the embedded page', why, { stop: true })];
  }),
};
