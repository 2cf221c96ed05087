import type { OptionsOf } from '@repartee/shared/bot/actions/table';
import { previewCards } from '@repartee/shared/dialogue/tables/preview-cards';
import type { ReactNode } from 'react';
import { useBot } from '../../../kit/bot/store';
import { Thumbnails } from './thumbnails';

export function TablePictures({ options }: { options: OptionsOf<'carousel'> }): ReactNode {
  return <Thumbnails cards={previewCards(useBot(), options).cards} />;
}
