import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { errorCode, OperatorError } from './operator-error.js';

export type Environment = Record<string, string | undefined>;

/** The process's environment, over what `.env` in the working folder holds. */
export function readEnvironment(): Environment {
  const fromFile = existsSync('.env') ? parseEnv(readText('.env', '.env')) : {};
  return { ...fromFile, ...process.env };
}

/** `NAME=` with no value, as in a compose file or a copied example, means the default. */
export function withoutBlanks(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
}

/** `name` is what an error calls the file. */
export function readText(path: string, name: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    throw new OperatorError(`${name} cannot be read (${errorCode(error)})`);
  }
}

/** PowerShell's `>` writes UTF-16. The decoder drops a byte-order mark. */
export function decodeText(bytes: Buffer): string {
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** From NAME, or from the file that NAME_FILE names. */
export function secret(env: Environment, name: string): string | undefined {
  const path = env[`${name}_FILE`];
  if (path === undefined) return env[name];
  if (env[name] !== undefined) throw new OperatorError(`Set ${name} or ${name}_FILE, not both`);
  const value = readText(path, `${name}_FILE`).trim();
  if (value === '') throw new OperatorError(`${name}_FILE names an empty file`);
  return value;
}

export function wholeNumber(
  env: Environment,
  name: string,
  max: number,
  min: number = 0,
): number | undefined {
  const text = env[name]?.trim();
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new OperatorError(`${name} must be a whole number from ${min} to ${max}`);
}

export function oneOf<T extends string>(
  env: Environment,
  name: string,
  choices: readonly T[],
): T | undefined {
  const text = env[name]?.trim().toLowerCase();
  const choice = choices.find((candidate) => candidate === text);
  if (text === undefined || choice) return choice;
  throw new OperatorError(`${name} must be one of ${choices.join(', ')}`);
}

export function list(text: string = ''): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}
