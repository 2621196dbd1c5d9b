import { readFileSync } from 'node:fs';
import { pluck } from '../support/client.js';
import { zip } from '../support/importing.js';
import { ods, xlsx, xlsxParts } from '../support/workbooks.js';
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

describe('a cell of a workbook', () => {
  const FIRST = new Date('2026-03-01');

  test.each([
    ['<c t="inlineStr"><v>Nap</v><is><t>Nap</t></is></c>'],
    ['<c t="inlineStr"><v>0</v><is><t>Nap</t></is></c>'],
    ['<c t="inlineStr"><v>Nap</v></c>'],
    ['<c t="str"><v>Nap</v><is><t>Old</t></is></c>'],
  ])('has one text in %s', async (xml) => {
    const file = xlsx({
      Log: [
        ['Date', 'Habit'],
        [FIRST, { xml }],
      ],
    });
    expect((await read(file)).days).toEqual(['2026-03-01 Nap']);
  });

  test.each(['#ERROR!', '#SPILL!', '#CALC!', '#N/A', '#WERT!'])(
    'is empty with %s',
    async (error) => {
      const gridWith = (xml: string) => ({
        Log: [
          ['Date', 'Run'],
          [FIRST, true],
          [new Date('2026-03-02'), { xml }],
        ],
      });
      const inOds = `<table:table-cell calcext:value-type="error"><text:p>${error}</text:p></table:table-cell>`;
      for (const file of [xlsx(gridWith(`<c t="e"><v>${error}</v></c>`)), ods(gridWith(inOds))])
        expect((await read(file)).days).toEqual(['2026-03-01 Run']);
    },
  );

  test.each([
    [34, 3],
    [35, 4],
  ])('in the format %d is a date or a time, as its value shows', async (_, style) => {
    const cell = (value: number) => ({ xml: `<c s="${style}"><v>${value}</v></c>` });
    const rows = [
      ['Date', 'Time', 'Habit'],
      [cell(46_082), cell(0.25), 'Run'],
      [cell(46_083), cell(46_083.75), 'Run'],
    ];
    expect(pluck((await read(xlsx({ Log: rows }))).rows, 'occurredAt')).toEqual([
      '2026-03-01T06:00:00.000+01:00',
      '2026-03-02T18:00:00.000+01:00',
    ]);
  });

  describe.each(['<v>0</v>', ''])('with a formula for a date and the value "%s"', (value) => {
    const formula = { xml: `<c s="1"><f>A2+1</f>${value}</c>` };

    test('is named as the cause of a refusal', async () => {
      const file = xlsx({
        Log: [
          ['Date', 'Habit'],
          [FIRST, 'Run'],
          [formula, 'Nap'],
        ],
      });
      expect(await refusal(file)).toEqual([
        expect.stringMatching(/^Log, row 3, column "Date" is a formula with no stored value/),
      ]);
    });

    test('does no harm on a day with no tick', async () => {
      const file = xlsx({
        Log: [
          ['Date', 'Run'],
          [FIRST, true],
          [formula, false],
        ],
      });
      expect(await read(file)).toMatchObject({
        days: ['2026-03-01 Run'],
        warnings: warning(/formula has no stored value/),
      });
    });
  });
});

test.each(['book/main.xml', '/main.xml'])(
  'a package may place its workbook at %s',
  async (target) => {
    const parts: Record<string, string> = xlsxParts({
      Log: [
        ['Date', 'Habit'],
        [new Date('2026-03-01'), 'Run'],
      ],
    });
    const folder = target.startsWith('/') ? '' : 'book/';
    const file = zip({
      '_rels/.rels': `<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="${target}"/></Relationships>`,
      [`${folder}main.xml`]: parts['xl/workbook.xml']!,
      [`${folder}_rels/main.xml.rels`]: parts['xl/_rels/workbook.xml.rels']!,
      [`${folder}sharedStrings.xml`]: parts['xl/sharedStrings.xml']!,
      [`${folder}styles.xml`]: parts['xl/styles.xml']!,
      'xl/worksheets/sheet0.xml': parts['xl/worksheets/sheet0.xml']!,
    });
    expect((await read(file)).days).toEqual(['2026-03-01 Run']);
  },
);

test.each(['Habit,=,=\nRun,x,x', 'Habit,2026-03-01,2026-03-02,=\nRun,x,x,x', 'Tag,Run\n=,x'])(
  'dates that were never calculated are named as the cause in %j',
  async (text) => {
    const formula = { xml: '<c s="1"><f>B1+1</f><v>0</v></c>' };
    const rows = text
      .split('\n')
      .map((line) => line.split(',').map((cell) => (cell === '=' ? formula : cell)));
    expect(await refusal(xlsx({ Log: rows }))).toContainEqual(
      expect.stringContaining('is a formula with no stored value'),
    );
  },
);

test('an error value names no behavior, and heads no habit', async () => {
  expect((await read('Date,Run,#REF!\n2026-03-01,x,x')).days).toEqual(['2026-03-01 Run']);
  expect((await read('Date,Cue,Habit\n2026-03-01,Bored,#REF!', 'behavior=Nap')).days).toEqual([
    '2026-03-01 Nap',
  ]);
});
