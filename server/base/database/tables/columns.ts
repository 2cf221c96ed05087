import type { ColumnDefinitionBuilder } from 'kysely';

type Trait = (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder;

// Released migrations are built from these, so what they mean never changes.
export const required: Trait = (column) => column.notNull();
export const primaryKey: Trait = (column) => column.primaryKey();
/** The row goes when its chat does. */
export const ofChat: Trait = (column) => column.notNull().references('chats.id').onDelete('cascade');
