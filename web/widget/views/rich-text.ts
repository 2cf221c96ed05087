import { markdownTags, readHtml } from '@repartee/shared/text/read-html';
import { type ComponentChildren, h } from 'preact';

/** `marks` draws the citations at these places in the reply's list. */
export function richText(
  html: string,
  tags = markdownTags,
  marks?: (places: number[]) => ComponentChildren,
): ComponentChildren {
  return readHtml<ComponentChildren>(html, tags, (tag, props, ...children) =>
    props?.citations ? marks?.(props.citations) : h(tag, props ?? null, children),
  );
}
