import { text } from 'node:stream/consumers';
import { createPasswordLink, LINK_DAYS } from '@/lib/access/links';
import { passwordField } from '@/lib/access/passwords';
import { COMMAND_LINE, type Role } from '@/lib/access/permissions';
import { removeSecondFactor } from '@/lib/access/second-factor';
import { createUser, emailField, listUsers, newUserSchema } from '@/lib/access/users';
import { error, Refusal } from '@/lib/i18n/problem';
import { validate } from '@/lib/i18n/validate';
import { publicUrl } from '@/lib/mail/public-url';
import { ownerIdByName } from '@/lib/owners/owners';
import { configuredOrigin } from '../address';
import { withDatabase } from '../database';
import { print, type OutputOptions } from '../output';
import { t } from '../terminal';

interface Options extends OutputOptions {
  role: Role;
  name?: string;
  owner?: string;
  passwordStdin?: boolean;
}

export async function addUserCommand(address: string, options: Options): Promise<void> {
  const user = validate(newUserSchema, { email: address, name: options.name ?? address, role: options.role });
  const password = options.passwordStdin
    ? validate(passwordField, (await text(process.stdin)).replace(/\r?\n$/, ''))
    : undefined;
  // An address that can make no link is refused before the user is stored.
  if (!password) configuredOrigin();

  const link = await withDatabase(async () => {
    const ownerId = options.owner ? await ownerIdByName(COMMAND_LINE, options.owner) : null;
    const id = await createUser(COMMAND_LINE, { ...user, ownerId, password });
    return password ? null : publicUrl(await createPasswordLink(COMMAND_LINE, id));
  });

  const { email, role } = user;
  print(options, { email, role, link }, () => [
    t('cli.user.created', { email }),
    ...(link ? [t('admin.users.link', { email, days: LINK_DAYS }), link] : []),
  ]);
}

export async function resetFactorCommand(address: string, options: OutputOptions): Promise<void> {
  const email = validate(emailField, address);
  await withDatabase(async () => {
    const [user] = await listUsers(COMMAND_LINE, { email });
    if (!user) throw new Refusal(error('userNotFound', { values: { email } }));
    await removeSecondFactor(COMMAND_LINE, user.id);
  });
  print(options, { email }, () => [t('security.factor.removed', { email })]);
}
