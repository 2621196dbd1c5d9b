import { i18n } from '@lingui/core';
import { t } from '@lingui/core/macro';
import { paragraphOf } from '../text/sentences';
import { ERROR_SENTENCES, FIELD_LABELS, FIELD_SENTENCES } from './error-sentences';
import {
  ApiError,
  type ErrorCodes,
  InterceptedError,
  LoginEndedError,
  TooLargeForProxyError,
  UnreachableError,
} from './errors';
import { sentenceOf } from './sentence-of';
import type { Schemas } from './types';

const PROBLEMS_TO_SHOW = 5;

export function errorMessageOf(error: unknown): string {
  if (error instanceof ApiError) return refusalMessageOf(error.message, error);
  if (error instanceof UnreachableError) return t`The server cannot be reached just now.`;
  if (error instanceof InterceptedError)
    return t`Something between you and the server wants you to sign in. Reload the page.`;
  if (error instanceof TooLargeForProxyError)
    return t`A proxy in front of the server finds it too large.`;
  if (error instanceof LoginEndedError) return t`Your login has ended.`;
  // A plain Error is the app's own, and translated. The browser throws kinds such as TypeError.
  return error instanceof Error && error.constructor === Error
    ? error.message
    : t`Something went wrong.`;
}

/** The server's English is for a refusal that has no code, or one for which the app has no sentence. */
export function refusalMessageOf(english: string, codes?: ErrorCodes): string {
  const sentence =
    codes && (sentenceOf(codes, ERROR_SENTENCES) ?? describeProblems(codes.problems));
  return sentence ?? asSentence(english);
}

function describeProblems(problems: ErrorCodes['problems']): string | undefined {
  const sentences = problems.slice(0, PROBLEMS_TO_SHOW).map(describeProblem);
  return sentences.length > 0 && sentences.every(Boolean)
    ? paragraphOf([...new Set(sentences)])
    : undefined;
}

function describeProblem(problem: Schemas['FieldProblemDto']): string | undefined {
  const label = FIELD_LABELS[problem.field];
  const sentence = sentenceOf(problem, FIELD_SENTENCES);
  if (!label || !sentence) return sentenceOf(problem, ERROR_SENTENCES);
  const field = i18n._(label);
  return t({
    message: `${field}: ${sentence}`,
    comment: 'The label of a field, and what is wrong with it.',
  });
}

/** The API's messages start with a field's name, such as `newPassword`. */
function asSentence(english: string): string {
  const words = english.replace(/^[a-z]+[A-Z][a-z]+\b/, (field) =>
    field.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`),
  );
  return words.charAt(0).toUpperCase() + words.slice(1) + (/[.?!]$/.test(words) ? '' : '.');
}
