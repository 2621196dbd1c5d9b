import { i18n, type MessageDescriptor } from '@lingui/core';
import { msg } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { ApiError } from '../api/errors';
import { Button } from '../ui/Button';
import { ShowMoreList } from '../ui/ShowMoreList';
import { TextWithQuotes } from '../ui/UserText';
import { describe, describeProblem } from './describe';
import type { ImportOptions } from './options';

const QUESTIONS: Partial<Record<string, MessageDescriptor>> = {
  dateOrder: msg`Which way round are the dates?`,
  decimal: msg`Which number is meant?`,
  year: msg`Which year do the dates begin in?`,
  columns: msg`What do the columns hold?`,
  marks: msg`What do your marks mean?`,
  moods: msg`Which mood is this?`,
  sheet: msg`Which sheet should be read?`,
  range: msg`Which table should be read?`,
  encoding: msg`Which of these reads right?`,
};

const EVERY_SHEET = '*';

interface Props {
  error: ApiError;
  onAnswer: (changes: ImportOptions) => void;
}

/** Why the file cannot go in as it is, and the choices that would settle it, if there are any. */
export function Question({ error, onAnswer }: Props): ReactNode {
  const { choices, problems } = error;
  const causes =
    problems.length > 0 ? problems.map(describeProblem) : [describe(error) ?? error.message];
  const list = (
    <ShowMoreList items={causes} count={5}>
      {(shown) => (
        <ul className="points">
          {shown.map((cause, index) => (
            <li key={index}>
              <TextWithQuotes>{cause}</TextWithQuotes>
            </li>
          ))}
        </ul>
      )}
    </ShowMoreList>
  );

  if (!choices[0]) {
    return (
      <div className="stack" role="alert">
        <h2>
          <Trans>This file cannot go in as it is</Trans>
        </h2>
        {list}
        <p className="small">
          <Trans>
            Nothing was stored. Mend the file and choose it again, or say more about it below.
          </Trans>
        </p>
      </div>
    );
  }
  return (
    <div className="stack">
      <Choices choices={choices} onAnswer={onAnswer} />
      <details className="more">
        <summary>
          <Trans>Why this is asked</Trans>
        </summary>
        <div className="stack">{list}</div>
      </details>
    </div>
  );
}

export function Choices({
  choices,
  onAnswer,
}: Pick<ApiError, 'choices'> & Pick<Props, 'onAnswer'>): ReactNode {
  const inOrder = choices.toSorted(
    (a, b) => Number(b.value === EVERY_SHEET) - Number(a.value === EVERY_SHEET),
  );
  return (
    <>
      <h2 role="alert">{i18n._(QUESTIONS[choices[0]?.option ?? ''] ?? msg`Which is right?`)}</h2>
      {inOrder.map(({ option, value, label, code, params }) => (
        <Button
          key={option + value}
          size="large"
          className="answer"
          onClick={() => {
            onAnswer({ [option]: option === 'sheet' ? [value] : value });
          }}
        >
          <span>
            <TextWithQuotes>{describe({ code, params }) ?? label}</TextWithQuotes>
          </span>
        </Button>
      ))}
    </>
  );
}
