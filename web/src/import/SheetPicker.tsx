import { type ReactNode, useState } from 'react';
import type { Schemas } from '../api/types';
import { formatCount } from '../text/numbers';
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
  return (
    <fieldset className="stack">
      <legend className="label">Sheets to read</legend>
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
          disabled={picked.length === 0}
          onClick={() => {
            onPick(picked);
          }}
        >
          {picked.length === 0 ? 'Tick a sheet' : `Read ${formatCount(picked.length, 'sheet')}`}
        </Button>
      </div>
    </fieldset>
  );
}
