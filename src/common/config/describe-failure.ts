import { errorCode, OperatorError } from './operator-error.js';

/** One line. It leaves out a driver's own message, which can quote a password or journal text. */
export function describeFailure(error: unknown): string {
  const { name, message, path, status } = Object(error) as Record<string, string | undefined>;
  if (error instanceof OperatorError || status) return String(message);
  if (name === 'ExitPromptError') return 'Cancelled';
  const code = errorCode(error);
  if (/^(ENOSPC|EFBIG|EDQUOT|SQLITE_FULL|ER_RECORD_FILE_FULL)$/.test(code ?? ''))
    return `The disk is full (${code})`;
  if (path && code === 'ENOENT') return `There is no such file or folder: ${path}`;
  if (path) return `Cannot use ${path} (${code})`;
  if (/^(SQLITE|ER)_/.test(code ?? '')) return `The database refused the work (${code})`;
  return code ? `Failed with ${name} (${code})` : `Failed with ${name}: ${message}`;
}

export function wantsDebugging(): boolean {
  return /^(debug|trace)$/i.test(process.env.LOG_LEVEL ?? '');
}
