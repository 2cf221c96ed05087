import { languageCopies } from '../../services/language/copies';
import { memoryCopies } from '../../services/memory/copies';
import { outboxCopies } from '../channels/copies';
import type { Copies } from './copies';

export const copies: Copies[] = [languageCopies, memoryCopies, outboxCopies];
