import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AppModule } from '../app.module.js';
import { OperatorService } from '../auth/account/operator.service.js';
import { NewPasswordDto, RegistrationDto } from '../auth/auth.dto.js';
import { BehaviorPatchDto } from '../behaviors/behaviors.dto.js';
import { readEnvironment } from '../common/config/environment.js';
import { OperatorError } from '../common/config/operator-error.js';
import { loadDatabaseLocation, loadSettings } from '../common/config/settings.js';
import type { User } from '../database/entities/user.entity.js';
import { checkSchema } from '../database/migrations/check-schema.js';
import { RequestValidationPipe } from '../http/validation/request-validation.pipe.js';
import { ModerationService } from '../operations/moderation/moderation.service.js';
import { counted } from '../common/text/counted.js';
import { UsersService } from '../users/users.service.js';
import { confirm, print, printable, progress, readPassword } from './terminal.js';

type Job = (app: INestApplicationContext) => Promise<void>;

async function withApp(
  job: Job,
  { mayCreate = false }: { mayCreate?: boolean } = {},
): Promise<void> {
  await checkSchema(loadDatabaseLocation(readEnvironment()), { mayCreate });
  const root = AppModule.forRoot(loadSettings(readEnvironment()), progress);
  const app = await NestFactory.createApplicationContext(root, {
    logger: false,
    abortOnError: false,
  });
  await job(app).finally(() => app.close());
}

/** Commands check their input by the same rules as the API. */
const validation = new RequestValidationPipe();

async function userNamed(app: INestApplicationContext, username: string): Promise<User> {
  const user = await app.get(UsersService).findByName(username);
  if (!user) throw new OperatorError(`There is no user named ${printable(username)}`);
  return user;
}

export function listUsers(): Promise<void> {
  return withApp(async (app) => {
    for (const { id, createdAt, username } of await app.get(UsersService).list()) {
      print([id, createdAt, printable(username)].join('\t'));
    }
  });
}

export async function createUser(username: string, options: { timeZone?: string }): Promise<void> {
  const input = await validation.validBody(RegistrationDto, {
    username,
    ...options,
    password: await readPassword(),
  });
  const create: Job = async (app) => {
    await app.get(OperatorService).createAccount(input);
    print(`Created ${printable(input.username)}`);
  };
  // The first account of a closed server is made before its first start.
  await withApp(create, { mayCreate: true });
}

export function resetPassword(username: string): Promise<void> {
  return withApp(async (app) => {
    const user = await userNamed(app, username);
    const { password } = await validation.validBody(NewPasswordDto, {
      password: await readPassword(),
    });
    const reset = await app.get(OperatorService).resetPassword(user, password);
    print(
      `Set a new password for ${printable(user.username)}, and ended all their logins and tokens`,
    );
    if (reset.hadSingleSignOn)
      print('Disconnected their single sign-on. They can connect it again');
    if (reset.hasSecondFactor) print('Their second factor stays: see user remove-second-factor');
  });
}

export function removeSecondFactor(username: string): Promise<void> {
  return withApp(async (app) => {
    const user = await userNamed(app, username);
    const name = printable(user.username);
    if (!(await app.get(OperatorService).removeSecondFactor(user))) {
      throw new OperatorError(`${name} has no second factor`);
    }
    print(`Removed the second factor of ${name}, and ended all their logins`);
  });
}

export function endLogins(username: string | undefined, { all }: { all?: boolean }): Promise<void> {
  if (Boolean(all) === (username !== undefined)) {
    throw new OperatorError('Give either a username or --all');
  }
  return withApp(async (app) => {
    const users =
      username === undefined
        ? await app.get(UsersService).list()
        : [await userNamed(app, username)];
    for (const user of users) await app.get(OperatorService).endLogins(user);
    print(`Ended the logins and API tokens of ${counted(users.length, 'user')}`);
  });
}

export function deleteUser(username: string, { yes }: { yes?: boolean }): Promise<void> {
  return withApp(async (app) => {
    const user = await userNamed(app, username);
    if (!yes) await confirm(`Delete ${printable(user.username)} and their whole journal?`);
    await app.get(UsersService).remove(user);
    print(`Deleted ${printable(user.username)}`);
  });
}

export function listBehaviors(): Promise<void> {
  return withApp((app) =>
    app.get(ModerationService).forEachShared(({ id, users, creator, name, description }) => {
      const texts = [creator, name, description].map((text) => printable(text ?? ''));
      print([id, users, ...texts].join('\t'));
    }),
  );
}

export function renameBehavior(nameOrId: string, newName: string): Promise<void> {
  return withApp(async (app) => {
    const { name = newName } = await validation.validBody(BehaviorPatchDto, { name: newName });
    await app.get(ModerationService).rename(nameOrId, name);
    print(`Renamed it to ${printable(name)}`);
  });
}

export function withdrawBehavior(nameOrId: string): Promise<void> {
  return withApp(async (app) => {
    const keepers = await app.get(ModerationService).withdraw(nameOrId);
    print(`Withdrew it. It lives on as a private behavior for ${counted(keepers, 'user')}`);
  });
}
