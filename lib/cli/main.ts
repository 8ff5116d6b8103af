import { Command, Option } from 'commander';
import { databaseTrouble } from '@/lib/db/trouble';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { Refusal } from '@/lib/i18n/problem';
import manifest from '@/package.json';
import { addDataCommands } from './data-commands';
import type { ServeOptions } from './serve';
import { t, terminalLocale } from './terminal';

const program = new Command('vindtal')
  .description(t('serve.program'))
  .version(manifest.version, '-V, --version', t('serve.version'))
  .helpOption('-h, --help', t('serve.help'))
  .helpCommand('help [command]', t('serve.help'))
  .addHelpText('after', `\n${t('serve.environment')}`)
  .showHelpAfterError();

program
  .command('serve')
  .description(t('serve.command'))
  .option('--port <number>', t('serve.port'), '3000')
  .option('--host <address>', t('serve.host'), '127.0.0.1')
  .option('--demo', t('serve.demo'))
  .addOption(new Option('--dev').hideHelp())
  .action(async (options: ServeOptions) => (await import('./serve')).serve(options));

addDataCommands(program);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (cause: NodeJS.ErrnoException) => {
  if (cause.code !== 'EPIPE') throw cause;
});

try {
  await program.parseAsync();
} catch (cause) {
  const problems = cause instanceof Refusal ? cause.problems : databaseTrouble(cause);
  if (!problems) throw cause;
  for (const problem of [problems].flat()) console.error(describeProblem(problem, terminalLocale));
  process.exitCode = 1;
}
