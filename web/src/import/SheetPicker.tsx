import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { type ReactNode, useState } from 'react';
import type { Schemas } from '../api/types';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Checkbox';
import { ShowMoreList } from '../ui/ShowMoreList';
import { UserText } from '../ui/UserText';

interface Props {
  sheets: Schemas['SheetDto'][];
  onPick: (names: string[]) => void;
}

export function SheetPicker({ sheets, onPick }: Props): ReactNode {
  const [picked, setPicked] = useState(
    sheets.filter(({ isRead }) => isRead).map(({ name }) => name),
  );
  const names = sheets.map(({ name }) => name);
  const count = picked.length;
  return (
    <fieldset className="stack">
      <legend className="label">
        <Trans>Sheets to read</Trans>
      </legend>
      <ShowMoreList items={names} count={24}>
        {(shown) => (
          <div className="pair sheets">
            {shown.map((name, index) => (
              <Checkbox
                key={index}
                value={picked.includes(name)}
                onChange={(isPicked) => {
                  setPicked(
                    names.filter((other) => (other === name ? isPicked : picked.includes(other))),
                  );
                }}
              >
                <UserText>{name}</UserText>
              </Checkbox>
            ))}
          </div>
        )}
      </ShowMoreList>
      <div className="row">
        <Button
          disabled={count === 0}
          onClick={() => {
            onPick(picked);
          }}
        >
          {count === 0
            ? t`Tick a sheet`
            : plural(count, { one: 'Read # sheet', other: 'Read # sheets' })}
        </Button>
      </div>
    </fieldset>
  );
}
