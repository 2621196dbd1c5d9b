import { MIB } from '../../http/memory/byte-budget.js';
import { DAY, HOUR, MINUTE } from '../../common/time/day.js';
import { FILE_MESSAGES } from '../decoding/decoding.messages.js';
import type { ZippedFile } from '../decoding/zip.js';
import type { Draft } from '../draft.js';
import { type CellFormat, numberAsText, serialOf } from '../dates/cell-format.js';
import { asErrorValue } from '../error-values.js';
import { MAX_COLUMNS } from '../tables/csv.js';
import type { Merge } from '../tables/row.js';
import { assertRoomForSheet, countIn, joined, Sheet } from './sheet.js';
import { type Attributes, parseXml, type XmlHandler } from './xml.js';

/** Their text is not the cell's. */
const ATTACHMENTS = new Set([
  'annotation',
  'frame',
  'shapes',
  'custom-shape',
  'tracked-changes',
  'dde-links',
]);
const SPACES: Partial<Record<string, string>> = { s: ' ', tab: '\t', 'line-break': '\n' };
const MAX_HIDDEN_STYLES = 1000;

export async function odsContentIn(files: ZippedFile[]): Promise<ZippedFile | undefined> {
  const type = await files.find(({ path }) => path === 'mimetype')?.read();
  const isOtherDocument = type && !type.toString('latin1', 0, 100).includes('spreadsheet');
  return isOtherDocument ? undefined : files.find(({ path }) => path === 'content.xml');
}

/** The sheets that are not wanted come back without rows. */
export async function readOds(
  content: ZippedFile,
  isWanted: (name: string) => boolean,
  draft: Draft,
): Promise<Sheet[]> {
  const reader = new OdsCells(isWanted, draft);
  await parseXml(content, reader);
  return reader.sheets;
}

/** Rows and cells have no address here: each follows the one before, and may stand for many alike. */
class OdsCells implements XmlHandler {
  readonly sheets: Sheet[] = [];
  private readonly hiddenStyles = new Set<string | undefined>();
  private style: string | undefined;
  private sheet: Sheet | undefined;
  private rows = { next: 1, count: 1 };
  private column = 0;
  private cell: Attributes = {};
  private readonly merges: Merge[] = [];
  private shown = '';
  private isInParagraph = false;
  private attachmentDepth = 0;

  constructor(
    private readonly isWanted: (name: string) => boolean,
    private readonly draft: Draft,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'annotation' && this.sheet)
      this.draft.findings.warn(FILE_MESSAGES.cellCommentLeftOut());
    if (ATTACHMENTS.has(name)) this.attachmentDepth++;
    if (this.attachmentDepth > 0) return;
    switch (name) {
      case 'style':
        this.style = attributes['style:name'];
        break;
      case 'table-properties':
        if (attributes['table:display'] === 'false' && this.hiddenStyles.size < MAX_HIDDEN_STYLES)
          this.hiddenStyles.add(this.style);
        break;
      case 'table':
        this.beginSheet(attributes);
        break;
      case 'table-row':
        this.rows.count = countIn(attributes['table:number-rows-repeated'], 1);
        this.column = 0;
        break;
      case 'table-cell':
      case 'covered-table-cell':
        [this.cell, this.shown] = [attributes, ''];
        break;
      case 'p':
        this.isInParagraph = true;
        break;
      default:
        this.addSpace(SPACES[name], attributes);
    }
  }

  text(piece: string): void {
    if (this.isInParagraph && this.attachmentDepth === 0) this.shown = joined(this.shown, piece);
  }

  close(name: string): void {
    if (ATTACHMENTS.has(name)) this.attachmentDepth--;
    else if (this.attachmentDepth > 0) return;
    if (name === 'p') {
      this.text('\n');
      this.isInParagraph = false;
    } else if (name === 'table-cell' || name === 'covered-table-cell') {
      const count = countIn(this.cell['table:number-columns-repeated'], 1);
      this.sheet?.setCells(this.column, count, valueOf(this.cell, this.shown));
      this.noteMerge();
      this.column += count;
    } else if (name === 'table-row') {
      this.sheet?.endRows(this.rows.next, this.rows.count);
      for (const merge of this.merges.splice(0)) this.sheet?.merge(this.rows.next, merge);
      this.rows.next += this.rows.count;
    }
  }

  private noteMerge(): void {
    const height = Number(this.cell['table:number-rows-spanned']) || 1;
    const width = Number(this.cell['table:number-columns-spanned']) || 1;
    if (height >= 1 && width >= 1 && height * width > 1 && this.column < MAX_COLUMNS)
      this.merges.push({ column: this.column, height, width });
  }

  private beginSheet(attributes: Attributes): void {
    assertRoomForSheet(this.sheets);
    const isHidden = this.hiddenStyles.has(attributes['table:style-name'] ?? '');
    const sheet = new Sheet(attributes['table:name'] ?? '', isHidden, this.draft);
    this.sheets.push(sheet);
    this.sheet = this.isWanted(sheet.name) ? sheet : undefined;
    this.rows.next = 1;
  }

  private addSpace(space: unknown, attributes: Attributes): void {
    if (typeof space !== 'string') return;
    const count = countIn(attributes['text:c'], 1);
    this.draft.countText(count);
    this.text(space.repeat(Math.min(count, MIB + 1)));
  }
}

function valueOf(cell: Attributes, shown: string): string {
  if (cell['calcext:value-type'] === 'error') return asErrorValue(shown);
  const asText = (value: number, format: CellFormat): string =>
    Number.isFinite(value) ? numberAsText(value, format) : shown;
  switch (cell['office:value-type']) {
    case 'boolean':
      return cell['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE';
    case 'float':
      return asText(Number(cell['office:value']), 'number');
    case 'percentage':
      return asText(Number(cell['office:value']), 'percent');
    case 'date':
      return asText(
        serialOf(cell['office:date-value'] ?? ''),
        /\d:\d\d/.test(shown) ? 'date-time' : 'date',
      );
    case 'time': {
      const days = daysIn(cell['office:time-value'] ?? '');
      // A whole date that is shown as its time is stored as the hours since 1900.
      return asText(days, days >= 1 && days < 365 ? 'duration' : 'time');
    }
    default:
      return shown || (cell['office:string-value'] ?? '');
  }
}

/** From a duration such as PT21H05M00S. */
function daysIn(duration: string): number {
  const parts = /^P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(duration.slice(0, 50));
  if (!parts) return NaN;
  const [, days = '0', hours = '0', minutes = '0', seconds = '0'] = parts;
  return (
    Number(days) + (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000) / DAY
  );
}
