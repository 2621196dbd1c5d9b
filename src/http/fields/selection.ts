import type { Type } from '@nestjs/common';
import { Pace } from '../../common/collections/pace.js';
import type { FieldErrors } from '../errors/errors.js';
import { exposedFieldsOf } from './exposed-fields.js';
import { FIELD_MESSAGES } from './field.messages.js';

export const SELECTION_PARAMETERS = ['only', 'exclude'];

type Path = string[];

/** Which fields of a DTO a client asked for with `only` and `exclude`. */
export class Selection {
  static readonly NOTHING = new Selection(null, null, []);

  /** Null `only` means all of them. */
  private constructor(
    private readonly dto: Type | null,
    private readonly only: Path[] | null,
    private readonly exclude: Path[],
  ) {}

  static all(dto: Type): Selection {
    return new Selection(dto, null, []);
  }

  static parse(dto: Type | null, query: Record<string, unknown>, errors: FieldErrors): Selection {
    const [only = null, exclude] = SELECTION_PARAMETERS.map((name) =>
      parsePaths(dto, name, query[name], errors),
    );
    return new Selection(dto, only, exclude ?? []);
  }

  get isShown(): boolean {
    return this.dto !== null;
  }

  get fields(): string[] {
    const all = this.dto ? [...exposedFieldsOf(this.dto).keys()] : [];
    return all.filter((field) => this.has(field));
  }

  has(field: string): boolean {
    if (!this.dto || !exposedFieldsOf(this.dto).has(field)) return false;
    if (this.exclude.some((path) => path.length === 1 && path[0] === field)) return false;
    return this.only?.some((path) => path[0] === field) ?? true;
  }

  /** What is selected inside a field: nothing, if the field is left out. */
  at(field: string): Selection {
    const dto = this.dto && this.has(field) ? exposedFieldsOf(this.dto).get(field)?.nested : null;
    const below = (paths: Path[]): Path[] =>
      paths.filter((path) => path[0] === field).map((path) => path.slice(1));
    const only = this.only && below(this.only);
    const whole = only === null || only.some((path) => path.length === 0);
    return new Selection(dto ?? null, whole ? null : only, below(this.exclude));
  }

  /** A function that copies the selected fields, in turns with other requests. What is whole is not walked. */
  pruner(pace: Pace = new Pace()): (value: unknown) => Promise<unknown> {
    if (this.isWhole) return (value) => Promise.resolve(value);
    const { fields } = this;
    const partial = fields
      .filter((field) => !this.at(field).isWhole)
      .map((field) => [field, this.at(field).pruner(pace)] as const);

    const prune = async (value: unknown): Promise<unknown> => {
      if (value === null || value === undefined) return value;
      if (pace.isDue) await pace.rest();
      if (Array.isArray(value)) {
        const items: unknown[] = [];
        for (const item of value) items.push(await prune(item));
        return items;
      }
      const copy: Record<string, unknown> = {};
      for (const field of fields) copy[field] = Reflect.get(value, field);
      for (const [field, pruneField] of partial) copy[field] = await pruneField(copy[field]);
      return copy;
    };
    return prune;
  }

  private get isWhole(): boolean {
    return !this.dto || (this.only === null && this.exclude.length === 0);
  }
}

function parsePaths(
  dto: Type | null,
  name: string,
  list: unknown,
  errors: FieldErrors,
): Path[] | undefined {
  if (list === undefined) return undefined;
  if (!dto || typeof list !== 'string') {
    errors.add(name, dto ? FIELD_MESSAGES.givenTwice() : FIELD_MESSAGES.unknownParameter());
    return undefined;
  }
  return [...new Set(list.split(','))].map((text) => {
    const path = text.trim().split('.');
    if (!leadsToField(dto, path)) errors.add(name, FIELD_MESSAGES.unknownPath({ path: text }));
    return path;
  });
}

function leadsToField(dto: Type | null | undefined, [field, ...rest]: Path): boolean {
  if (field === undefined) return true;
  const fields = dto ? exposedFieldsOf(dto) : undefined;
  return fields?.has(field) === true && leadsToField(fields.get(field)?.nested, rest);
}
