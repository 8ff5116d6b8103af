import { can, type Actor } from '@/lib/access/permissions';

export function uploadPageOf(actor: Actor): string {
  return can(actor, 'administer') ? '/admin/imports' : '/my/import';
}
