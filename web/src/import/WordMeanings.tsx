import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { MOODS } from '../entries/mood-scale';
import { capitalized } from '../text/names';
import { type Option, SelectField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import { type ImportOptions, pairsOf, withPair } from './options';

const MOOD_MEANINGS = MOODS.map((mood): Option<string> => [mood, capitalized(mood)]);
const MARK_MEANINGS: Option<string>[] = [
  ['yes', 'Done'],
  ['no', 'Not done'],
  ['skip', 'A day off'],
];

interface Props {
  doubts: Schemas['DoubtDto'][];
  options: ImportOptions;
  onChange: (changes: ImportOptions) => void;
}

/** The file's own words for moods and marks: those that the server asks about, and those answered. */
export function WordMeanings({ doubts, options, onChange }: Props): ReactNode {
  const fieldsFor = (
    option: 'moods' | 'marks',
    assumed: string,
    meanings: Option<string>[],
  ): ReactNode[] => {
    const open = doubts.filter((doubt) => doubt.option === option);
    const words = new Map([
      ...open.map(({ word }) => [word, assumed] as const),
      ...pairsOf(options[option]),
    ]);
    return [...words]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([word, meaning]) => (
        <SelectField
          key={option + word}
          label={
            <>
              “<UserText>{word}</UserText>” means
            </>
          }
          options={meaning ? meanings : [['', 'Keep as text'], ...meanings]}
          value={meaning}
          onChange={(chosen) => {
            onChange({ [option]: withPair(options[option], word, chosen) });
          }}
        />
      ));
  };
  const fields = [
    ...fieldsFor('moods', '', MOOD_MEANINGS),
    ...fieldsFor('marks', 'yes', MARK_MEANINGS),
  ];
  return (
    fields.length > 0 && (
      <div className="stack">
        <h3>What do your own words mean?</h3>
        <div className="pair">{fields}</div>
      </div>
    )
  );
}
