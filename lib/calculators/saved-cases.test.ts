import { expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { actorOfUser } from '@/lib/access/sessions';
import { createUser } from '@/lib/access/users';
import { EXAMPLES } from '@/lib/economics/examples';
import { useTestDatabase } from '@/lib/testing/database';
import { deleteCase, saveCase, savedCases } from './saved-cases';

useTestDatabase();

const user = async (role) =>
  actorOfUser(await createUser(COMMAND_LINE, { email: `${role}@example.test`, name: role, role }));

test('a saved case is its user’s alone, and its name decides whether it is replaced', async () => {
  const [owner, admin] = [await user('owner'), await user('admin')];
  const id = await saveCase(owner, EXAMPLES['simple-cost']);
  expect(await saveCase(owner, { ...EXAMPLES['simple-cost'], currency: 'EUR' })).toBe(id);
  await saveCase(owner, { ...EXAMPLES['simple-cost'], name: 'Another' });

  await deleteCase(admin, id);
  expect([await savedCases(admin, [id]), await savedCases(null, [id])]).toEqual([[], []]);
  expect(await savedCases(owner)).toMatchObject([{ name: 'Another' }, { id, currency: 'EUR' }]);
});
