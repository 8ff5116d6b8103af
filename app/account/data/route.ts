import { route } from '@/app/_server/route';
import { personalData } from '@/lib/privacy/personal-data';

export const GET = route('useAccount', async (actor) => {
  const headers = {
    'content-type': 'application/json',
    'content-disposition': 'attachment; filename="vindtal.json"',
  };
  return new Response(await personalData(actor), { headers });
});
