import { readFileSync } from 'node:fs';
import { zip } from '../support/importing.js';
import { xlsx, xlsxParts } from '../support/workbooks.js';
import { readingIn } from './read.js';
const { read, refusal } = readingIn('Europe/Berlin');
const warning = (text: RegExp) => expect.arrayContaining([expect.stringMatching(text)]);

describe('a workbook', () => {
  const fixture = (name: string) => readFileSync(`test/fixtures/workbooks/${name}`);

  test.each(['list-openpyxl.xlsx', 'list-libreoffice.xlsx', 'list-libreoffice.ods'])(
    '%s has dates, times, checkboxes and one sheet of three that fits',
    async (name) => {
      expect(await read(fixture(name))).toMatchObject({
        format: 'spreadsheet',
        rows: [
          {
            occurredAt: '2026-03-01T21:05:00.000+01:00',
            behavior: 'Run',
            description: 'Café 😀 <b>&\nline  two',
            urge: 7,
          },
          { occurredAt: '2026-03-03T12:00:00.000+01:00', timeKnown: false, description: null },
        ],
        warnings: warning(/"Stats" was not read/),
      });
    },
  );

  test('has text in runs, with readings and escapes, and cells that give their address', async () => {
    const inline = (text: string, at: string) => ({
      xml: `<x:c r="${at}" t="inlineStr"><x:is><x:t>${text}</x:t></x:is></x:c>`,
    });
    const rows = [
      ['Date', 'Habit', inline('Note', 'AB1')],
      [
        { xml: '<c t="d"><v>2026-03-01T21:05:00.000Z</v></c>' },
        { xml: '<c t="s"><v>0</v></c>' },
        inline('a_x000D_\nb _x005F_x0041_', 'AB2'),
      ],
    ];
    const strings = ['<r><t>散</t></r><r><t>歩</t></r><rPh><t>サンポ</t></rPh>'];
    expect((await read(xlsx({ Log: rows }, { strings }))).rows).toMatchObject([
      {
        occurredAt: '2026-03-01T21:05:00.000+01:00',
        behavior: '散歩',
        description: 'a\nb _x0041_',
      },
    ]);
  });

  test('names the sheet, row and column of a fault, and is refused if a part is cut short', async () => {
    const sheets = {
      Log: [['Date', 'Habit'], [], ['never', 'Run'], [new Date('2026-03-01'), 'Run']],
    };
    expect(await refusal(xlsx(sheets))).toEqual([
      expect.stringMatching(/^Log, row 3, column "Date" is not a date/),
    ]);
    const parts: Record<string, string> = xlsxParts(sheets);
    const path = 'xl/worksheets/sheet0.xml';
    expect(
      await refusal(zip({ ...parts, [path]: parts[path]!.split('</sheetData>')[0]! })),
    ).toEqual([expect.stringContaining('damaged')]);
  });
});
