import { isTemplated } from '@repartee/shared/bot/uses';
import { Image } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { mediaSrc } from '../../../kit/chat/media-src';
import { Chips } from './chips';

interface Pictured {
  title?: string;
  image?: string;
}

const MOST_SHOWN = 3;

export function Thumbnails({ cards }: { cards: readonly Pictured[] }): ReactNode {
  const shown: Pictured[] = cards.length > 0 ? cards.slice(0, MOST_SHOWN) : [{}];
  return shown.map(({ title, image }, index) => (
    <Thumbnail key={`${index} ${image}`} {...{ title, image }} />
  ));
}

function Thumbnail({ title, image = '' }: Pictured): ReactNode {
  const [hasFailed, setFailed] = useState(false);
  const src = hasFailed || isTemplated(image) ? undefined : mediaSrc(image);
  return (
    <span className="flex h-full min-w-0 flex-1 flex-col overflow-hidden rounded-lg border">
      {src ? (
        <img
          src={src}
          alt=""
          draggable={false}
          referrerPolicy="no-referrer"
          className="min-h-0 w-full flex-1 bg-subtle object-cover"
          onError={() => setFailed(true)}
        />
      ) : (
        <span className="grid flex-1 place-items-center bg-subtle text-muted">
          <Image aria-hidden />
        </span>
      )}
      {title && (
        <span className="shrink-0 truncate px-1 py-0.5 text-center text-xs">
          <Chips text={title} />
        </span>
      )}
    </span>
  );
}
