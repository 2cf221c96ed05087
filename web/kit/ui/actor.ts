import { type Actor, hasRole, type Role } from '@repartee/shared/access/roles';
import { create } from 'zustand';

interface Access {
  /** Undefined until the server has said; null when nobody has signed in. */
  actor?: Actor | null;
  needsSetup?: boolean;
  /** The session ended while the studio was open. The screens stay, and so do their unsaved edits. */
  isExpired?: boolean;
}

export const VIEW_ONLY =
  'You are a viewer: you can look and chat, but not edit. An owner can change your role.';

export const useAccess = create<Access>(() => ({}));

const allows = ({ actor }: Access, role: Role): boolean => !actor || hasRole(actor, role);

/** For showing what a role can do. It is the server that enforces it. */
export function useCan(role: Role): boolean {
  return useAccess((access) => allows(access, role));
}

export function can(role: Role): boolean {
  return allows(useAccess.getState(), role);
}
