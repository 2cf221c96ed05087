import type { Role } from '@repartee/shared/access/roles';

export const roleOptions: { value: Role; label: string; hint: string }[] = [
  { value: 'viewer', label: 'Viewer', hint: 'Reads everything, and chats in the simulator.' },
  { value: 'editor', label: 'Editor', hint: 'Also edits and publishes bots, and replies in the inbox.' },
  { value: 'owner', label: 'Owner', hint: 'Also manages people, keys, channels and the server.' },
];

export const aRole = (role: Role): string => (role === 'viewer' ? 'a viewer' : `an ${role}`);
