import { respond } from '@/lib/api/respond';

export { respond as DELETE, respond as GET, respond as POST, respond as PUT };
