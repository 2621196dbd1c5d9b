import type { ReactNode } from 'react';
import type { ApiError } from '../api/errors';
import { capitalized } from '../text/names';
import { Button } from '../ui/Button';
import { ShowMoreList } from '../ui/ShowMoreList';
import { TextWithQuotes, UserText } from '../ui/UserText';
import type { ImportOptions } from './options';

const QUESTIONS: Partial<Record<string, string>> = {
  dateOrder: 'Which way round are the dates?',
  decimal: 'Which number is meant?',
  year: 'Which year do the dates begin in?',
  columns: 'What do the columns hold?',
  marks: 'What do your marks mean?',
  moods: 'Which mood is this?',
  sheet: 'Which sheet should be read?',
  range: 'Which table should be read?',
  encoding: 'Which of these reads right?',
};

/** For the places in a refusal that are no row of the file, but what was said about it. */
const PLACES = new Map([
  ['sheet', 'A choice of sheet'],
  ['range', 'The range of cells'],
  ['columns', 'What you said of the columns'],
  ['marks', 'What you typed under Marks'],
  ['moods', 'A meaning for the moods'],
  ['timeZone', 'The time zone'],
  ['trigger', 'The name of the trigger'],
  ['behavior', 'The name of the behavior'],
  ['format', 'The format of the file'],
]);

const EVERY_SHEET = '*';

interface Props {
  error: ApiError;
  onAnswer: (changes: ImportOptions) => void;
}

/** Why the file cannot go in as it is, and the choices that would settle it, if there are any. */
export function Question({ error, onAnswer }: Props): ReactNode {
  const { choices } = error;
  const causes = Object.entries(error.fields).flatMap(([place, problems = []]) =>
    problems.map((problem) => `${PLACES.get(place) ?? capitalized(place)} ${problem}`),
  );
  const list = (
    <ShowMoreList items={causes.length > 0 ? causes : [error.message]} count={5}>
      {(shown) => (
        <ul className="points">
          {shown.map((cause) => (
            <li key={cause}>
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
        <h2>This file cannot go in as it is</h2>
        {list}
        <p className="small">
          Nothing was stored. Mend the file and choose it again, or say more about it below.
        </p>
      </div>
    );
  }
  return (
    <div className="stack">
      <Choices choices={choices} onAnswer={onAnswer} />
      <details className="more">
        <summary>Why this is asked</summary>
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
      <h2 role="alert">{QUESTIONS[choices[0]?.option ?? ''] ?? 'Which is right?'}</h2>
      {inOrder.map(({ option, value, label }) => (
        <Button
          key={option + value}
          size="large"
          className="answer"
          onClick={() => {
            onAnswer({ [option]: option === 'sheet' ? [value] : value });
          }}
        >
          {option === 'sheet' && value !== EVERY_SHEET ? (
            <UserText>{label}</UserText>
          ) : (
            <span>
              <TextWithQuotes>{capitalized(label)}</TextWithQuotes>
            </span>
          )}
        </Button>
      ))}
    </>
  );
}
