import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { moodName, MOODS } from '../entries/mood-scale';
import { type Option, SelectField } from '../ui/fields';
import { UserText } from '../ui/UserText';
import { type ImportOptions, pairsOf, withPair } from './options';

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
          label={<MeaningLabel text={word} />}
          options={meaning ? meanings : [['', t`Keep as text`], ...meanings]}
          value={meaning}
          onChange={(chosen) => {
            onChange({ [option]: withPair(options[option], word, chosen) });
          }}
        />
      ));
  };
  const fields = [
    ...fieldsFor(
      'moods',
      '',
      MOODS.map((mood) => [mood, moodName(mood)]),
    ),
    ...fieldsFor('marks', 'yes', [
      ['yes', t({ message: 'Done', context: 'what a mark in a file means' })],
      ['no', t`Not done`],
      ['skip', t`A day off`],
    ]),
  ];
  return (
    fields.length > 0 && (
      <div className="stack">
        <h3>
          <Trans>What do your own words mean?</Trans>
        </h3>
        <div className="pair">{fields}</div>
      </div>
    )
  );
}

function MeaningLabel({ text }: { text: string }): ReactNode {
  const word = <UserText>{text}</UserText>;
  return <Trans comment="The label of a list of meanings.">“{word}” means</Trans>;
}
