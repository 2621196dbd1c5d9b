import { Command } from 'commander';
import { VERSION } from '../common/config/version.js';
import type { RestoreOptions } from '../database/backup/restore.js';
import { SETTINGS_HELP } from './settings-help.js';

// Loaded when a command runs, so that --help does not wait for the whole framework.
const server = (): Promise<typeof import('./serve.js')> => import('./serve.js');
const storage = (): Promise<typeof import('./storage.js')> => import('./storage.js');
const admin = (): Promise<typeof import('./admin.js')> => import('./admin.js');

const PASSWORD_SOURCE = 'the password comes from a prompt or standard input';

export function createProgram(): Command {
  const program = new Command('habit-journal')
    .description('A self-hosted journal of habit loops.')
    .version(VERSION)
    .addHelpText('after', SETTINGS_HELP)
    .showHelpAfterError('Run habit-journal --help to see its commands, and settings such as PORT.');

  program
    .command('serve')
    .description('run the server (the default)')
    .addHelpText('after', SETTINGS_HELP)
    .action(async () => (await server()).serve());
  program
    .command('demo')
    .description('run the server on a throwaway database with example data')
    .action(async () => (await server()).demo());
  program
    .command('migrate')
    .description('bring the database up to date, as every start does')
    .action(async () => (await storage()).migrateDatabase());
  program
    .command('backup <file>')
    .description('write a consistent copy of the database, also while it is in use')
    .action(async (file: string) => (await storage()).backUpTo(file));
  program
    .command('restore <file>')
    .description('verify a backup, then load it into a database that no server is using')
    .option('--force', 'replace the data that the database has, keeping a backup of it in DATA_DIR')
    .option('--identity <keyfile>', 'the key file of an encrypted backup, or - for standard input')
    .action(async (file: string, options: RestoreOptions) =>
      (await storage()).restoreFrom(file, options),
    );

  const user = program.command('user').description('list, create, recover and delete accounts');
  user
    .command('list')
    .description('print the id, creation time and name of each account')
    .action(async () => (await admin()).listUsers());
  user
    .command('create <username>')
    .description(`create an account; ${PASSWORD_SOURCE}`)
    .option('--time-zone <name>', 'an IANA time zone (default: UTC)')
    .action(async (name: string, options: { timeZone?: string }) =>
      (await admin()).createUser(name, options),
    );
  user
    .command('reset-password <username>')
    .description(
      `set a password, and end every login, token and single sign-on; ${PASSWORD_SOURCE}`,
    )
    .action(async (name: string) => (await admin()).resetPassword(name));
  user
    .command('remove-second-factor <username>')
    .description('switch off the second factor of someone who has lost it, and end their logins')
    .action(async (name: string) => (await admin()).removeSecondFactor(name));
  user
    .command('end-logins [username]')
    .description('end every login and API token of an account')
    .option('--all', 'of every account')
    .action(async (name: string | undefined, options: { all?: boolean }) =>
      (await admin()).endLogins(name, options),
    );
  user
    .command('delete <username>')
    .description('delete an account and all its private data')
    .option('-y, --yes', 'do not ask first')
    .action(async (name: string, options: { yes?: boolean }) =>
      (await admin()).deleteUser(name, options),
    );

  const behavior = program.command('behavior').description('moderate the shared catalogue');
  behavior
    .command('list')
    .description('print the id, number of users, creator, name and description of each shared one')
    .action(async () => (await admin()).listBehaviors());
  behavior
    .command('rename <name-or-id> <new-name>')
    .description('rename a shared behavior, for everyone')
    .action(async (which: string, name: string) => (await admin()).renameBehavior(which, name));
  behavior
    .command('withdraw <name-or-id>')
    .description('take a behavior out of the catalogue; those who use it keep it, privately')
    .action(async (which: string) => (await admin()).withdrawBehavior(which));
  return program;
}
