import { FILE_MESSAGES } from '../decoding/decoding.messages.js';
import type { Findings } from '../findings.js';
import { type CellFormat, numberAsText, serialOf } from '../dates/cell-format.js';
import { asErrorValue, UNCALCULATED_DATE } from '../error-values.js';
import { columnNamed, parseRange } from '../tables/cell-range.js';
import { countIn, joined, type Sheet } from './sheet.js';
import { type Attributes, damagedWorkbook, type XmlHandler } from './xml.js';

/** What the sheets of one workbook refer to. */
interface Shared {
  epoch: number;
  strings: string[];
  formats: CellFormat[];
}

/** Gathers the text of the elements of one name, without the readings that Japanese text carries. */
export class CellText {
  private gathered = '';
  private isInText = false;
  private isInReading = false;

  constructor(private readonly element: 't' | 'v') {}

  open(name: string): void {
    if (name === 'rPh') this.isInReading = true;
    this.isInText = name === this.element && !this.isInReading;
  }

  add(piece: string): void {
    if (this.isInText) this.gathered = joined(this.gathered, piece);
  }

  close(name: string): void {
    if (name === 'rPh') this.isInReading = false;
    this.isInText = false;
  }

  /** A character that XML cannot hold is written like _x000D_. */
  take(): string {
    const text = this.gathered.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
    this.gathered = '';
    return text;
  }
}

/** Reads one worksheet. A row or cell that does not say where it is follows the one before. */
export class XlsxCells implements XmlHandler {
  private readonly value = new CellText('v');
  private readonly inlineText = new CellText('t');
  private row = 0;
  private column = -1;
  private cell: Attributes = {};
  private hasFormula = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly shared: Shared,
    private readonly findings: Findings,
  ) {}

  open(name: string, attributes: Attributes): void {
    this.value.open(name);
    this.inlineText.open(name);
    if (name === 'row') {
      this.row = countIn(attributes.r, this.row + 1);
      this.column = -1;
    } else if (name === 'c') {
      this.column = attributes.r === undefined ? this.column + 1 : columnOf(attributes.r);
      this.cell = attributes;
      this.hasFormula = false;
    } else if (name === 'f') {
      this.hasFormula = true;
    } else if (name === 'mergeCell') {
      this.merge(attributes.ref ?? '');
    }
  }

  text(piece: string): void {
    this.value.add(piece);
    this.inlineText.add(piece);
  }

  close(name: string): void {
    this.value.close(name);
    this.inlineText.close(name);
    if (name === 'c') this.sheet.setCells(this.column, 1, this.asText(this.takeContent()));
    else if (name === 'row') this.sheet.endRows(this.row, 1);
  }

  private merge(reference: string): void {
    const range = parseRange(reference);
    if (!range || range.bottom === Infinity) return;
    const { top, left, bottom, right } = range;
    this.sheet.merge(top, { column: left, height: bottom - top + 1, width: right - left + 1 });
  }

  /** A cell may have both, and then its type says which holds. */
  private takeContent(): string {
    const [value, inlineText] = [this.value.take(), this.inlineText.take()];
    return this.cell.t === 'inlineStr' ? inlineText || value : value || inlineText;
  }

  private asText(value: string): string {
    const { t: type = 'n', s: style = '0' } = this.cell;
    const format = this.shared.formats[Number(style)] ?? 'number';
    // Programs that cannot calculate store 0, which is no date.
    const isDate = format === 'date' || format === 'date-time';
    if (this.hasFormula && type !== 'str' && (value === '' || (isDate && value === '0'))) {
      this.findings.warn(FILE_MESSAGES.formulaReadAsEmpty());
      return isDate ? UNCALCULATED_DATE : '';
    }
    if (value === '') return '';
    if (type === 'e') return asErrorValue(value);
    if (type === 'b') return /^(1|true)$/i.test(value) ? 'TRUE' : 'FALSE';
    if (type === 's') {
      const text = this.shared.strings[Number(value)];
      if (text === undefined) throw damagedWorkbook();
      return text;
    }
    const number = type === 'd' ? serialOf(value) : Number(value);
    if ((type !== 'n' && type !== 'd') || !Number.isFinite(number)) return value;
    return type === 'd'
      ? numberAsText(number, format === 'number' ? 'date' : format)
      : numberAsText(number, format, this.shared.epoch);
  }
}

function columnOf(reference: string): number {
  const [letters] = /^[A-Z]{1,7}(?=\d*$)/.exec(reference) ?? [];
  if (letters === undefined) throw damagedWorkbook();
  return columnNamed(letters);
}
