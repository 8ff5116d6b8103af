import { Argument, Option, type Command } from 'commander';
import { ROLES } from '@/lib/access/permissions';
import { EXPORT_KINDS } from '@/lib/exports/names';
import { LOCALES } from '@/lib/i18n/locale';
import { REGIONS } from '@/lib/register/regions';
import { t } from './terminal';

/** Each command is loaded only when it is run, so that none pays for the others' libraries. */
export function addDataCommands(program: Command): void {
  const command = (signature: string, description: string, parent = program): Command =>
    parent.command(signature).description(description).option('--json', t('cli.json'));

  command('import <files...>', t('cli.import.command'))
    .option('--dry-run', t('cli.import.dryRun'))
    .option('--owner <name>', t('cli.import.owner'))
    .addOption(new Option('--park <name>', t('cli.import.park')).conflicts('turbine'))
    .option('--turbine <gsrn>', t('cli.import.turbine'))
    .option('--year <year>', t('cli.import.year'))
    .addOption(new Option('--numbers <language>', t('cli.import.numbers')).choices(LOCALES))
    .action(async (files, options) => (await import('./commands/import')).importCommand(files, options));

  command('register', t('cli.register.command')).action(async (options) =>
    (await import('./commands/register')).registerCommand(options),
  );

  command('turbine <gsrn>', t('cli.turbine.command')).action(async (gsrn, options) =>
    (await import('./commands/turbine')).turbineCommand(gsrn, options),
  );

  command('parks', t('cli.parks.command'))
    .requiredOption('--owner <name>', t('cli.parks.owner'))
    .action(async (options) => (await import('./commands/parks')).parksCommand(options));

  command('calc <case>', t('economics.command')).action(async (file, options) =>
    (await import('./commands/calc')).calcCommand(file, options),
  );

  command('stats', t('cli.stats.command'))
    .requiredOption('--by <dimensions>', t('cli.stats.by'))
    .option('--prices <year>', t('cli.stats.prices'))
    .action(async (options) => (await import('./commands/stats')).statsCommand(options));

  command('index', t('wind.cli.command'))
    .addOption(new Option('--region <number>', t('wind.cli.region')).choices(REGIONS.map(String)))
    .action(async (options) => (await import('./commands/index')).indexCommand(options));

  command('export', t('exports.cli.command'))
    .addArgument(new Argument('<kind>', t('exports.cli.kind')).choices(EXPORT_KINDS))
    .argument('<file>', t('exports.cli.file'))
    .addOption(new Option('--numbers <language>', t('exports.cli.numbers')).choices(LOCALES).default('da'))
    .action(async (kind, file, options) =>
      (await import('./commands/export')).exportCommand(kind, file, options),
    );

  command('backup <file>', t('cli.backup.command')).action(async (file, options) =>
    (await import('./commands/backup')).backupCommand(file, options),
  );

  command('restore <file>', t('cli.restore.command'))
    .option('--force', t('cli.restore.force'))
    .action(async (file, options) => (await import('./commands/restore')).restoreCommand(file, options));

  const user = program.command('user').description(t('cli.user.command'));
  command('reset-factor <email>', t('security.factor.command'), user).action(async (email, options) =>
    (await import('./commands/user')).resetFactorCommand(email, options),
  );

  command('add <email>', t('cli.user.add'), user)
    .addOption(new Option('--role <role>', t('cli.user.role')).choices(ROLES).makeOptionMandatory())
    .option('--name <name>', t('cli.user.name'))
    .option('--owner <name>', t('cli.user.owner'))
    .option('--password-stdin', t('cli.user.passwordStdin'))
    .action(async (email, options) => (await import('./commands/user')).addUserCommand(email, options));
}
