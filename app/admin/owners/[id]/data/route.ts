import { route } from '@/app/_server/route';
import { ownerData } from '@/lib/privacy/personal-data';

export const GET = route<'administer', { id: string }>('administer', async (actor, _request, { id }) => {
  const headers = {
    'content-type': 'application/json',
    'content-disposition': 'attachment; filename="vindtal.json"',
  };
  return new Response(await ownerData(actor, id), { headers });
});
