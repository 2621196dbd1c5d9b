import type { Type } from '@nestjs/common';
import { instanceToPlain, TransformationType, type TransformFnParams } from 'class-transformer';
import { isObject } from 'class-validator';
import { objectMaker } from '../../common/collections/object-maker.js';
import { Pace } from '../../common/collections/pace.js';
import { transformerMetadata } from '../../common/internals/class-transformer.js';
import { optionsWith, type SerializerContext } from './context.js';
import { exposedFieldsOf } from '../fields/exposed-fields.js';

type Plain = Record<string, unknown>;
type Transform = (params: TransformFnParams) => unknown;

interface Recipe {
  fields: { key: string; nested: Type | undefined; transforms: Transform[] }[];
  hasGetters: boolean;
  toObject: (values: unknown[]) => Plain;
}

interface ListCopy {
  dto: Type;
  rows: object[];
  copies: Plain[];
}

const type = TransformationType.CLASS_TO_PLAIN;
const CONVERTING_TYPES: unknown[] = [String, Number, Boolean, Date, Buffer];
const recipes = new Map<Type, Recipe | null>();

/** The transforms that check a whole row, and so need to run for only one of its fields. */
export const rowChecks = new WeakSet();

/** What class-transformer makes of a row. */
export function toPlain(dto: Type, row: object, context: SerializerContext): Plain {
  return instanceToPlain(asInstance(dto, row), optionsWith(context));
}

/**
 * `toPlain` for a response with thousands of rows. It reads a DTO's decorators once and not for each
 * row, lets other requests run meanwhile, and copies a list only once if both views have it.
 */
export class FastCopier {
  private readonly lists: ListCopy[] = [];
  private readonly listsByFirstRow = new Map<object | undefined, ListCopy>();
  private readonly options = optionsWith(this.context);

  constructor(private readonly context: SerializerContext) {}

  async copy(dto: Type, row: object): Promise<Plain> {
    const whole = this.copyRow(dto, row);
    const pace = new Pace();
    // The lists within these rows join the end of the queue.
    for (const list of this.lists) {
      for (const item of list.rows) {
        list.copies.push(this.copyRow(list.dto, item));
        if (pace.isDue) await pace.rest();
      }
    }
    return whole;
  }

  private copyRow(dto: Type, row: object): Plain {
    const recipe = recipeFor(dto);
    if (!recipe) return toPlain(dto, row, this.context);
    const obj = (recipe.hasGetters ? asInstance(dto, row) : row) as Plain;
    const values: unknown[] = [];
    for (const { key, nested, transforms } of recipe.fields) {
      let value = obj[key];
      for (const transform of transforms) {
        value = transform({ value, key, obj, type, options: this.options });
      }
      const isScalars = !nested && Array.isArray(value) && value.every(isScalar);
      if (isScalar(value) || isScalars) values.push(value);
      else if (nested && isRow(value)) values.push(this.copyRow(nested, value));
      else if (nested && Array.isArray(value) && value.every(isRow))
        values.push(this.copyLater(nested, value));
      else return toPlain(dto, row, this.context);
    }
    return recipe.toObject(values);
  }

  /** Gives a list that is empty until `copy` gets to it. */
  private copyLater(dto: Type, rows: object[]): Plain[] {
    const known = this.listsByFirstRow.get(rows[0]);
    const isSame = known?.dto === dto && known.rows.length === rows.length;
    if (isSame && known.rows.every((row, index) => row === rows[index])) return known.copies;
    const list = { dto, rows, copies: [] };
    this.lists.push(list);
    this.listsByFirstRow.set(rows[0], list);
    return list.copies;
  }
}

function isScalar(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

export function isRow(value: unknown): value is object {
  return typeof value === 'object' && isObject(value) && !(value instanceof Date);
}

function asInstance(dto: Type, row: object): object {
  return row instanceof dto ? row : Object.assign(new dto() as object, row);
}

function recipeFor(dto: Type): Recipe | null {
  if (!recipes.has(dto)) recipes.set(dto, readRecipe(dto));
  return recipes.get(dto) ?? null;
}

/** Null if a decorator has options or converts a value, which is left to class-transformer. */
function readRecipe(dto: Type): Recipe | null {
  const fields: Recipe['fields'] = [];
  const checksSoFar = new Set<Transform>();
  const exposed = exposedFieldsOf(dto);
  for (const [key, { nested }] of exposed) {
    const declared = transformerMetadata.findTransformMetadatas(dto, key, type);
    const decorators = [transformerMetadata.findExposeMetadata(dto, key), ...declared];
    const hasOptions = decorators.some(({ options }) => Object.keys(options).length > 0);
    if (hasOptions || CONVERTING_TYPES.includes(nested)) return null;
    const transforms = declared
      .map(({ transformFn }) => transformFn)
      .filter((transform) => !checksSoFar.has(transform));
    for (const transform of transforms) if (rowChecks.has(transform)) checksSoFar.add(transform);
    fields.push({ key, nested, transforms });
  }
  const hasGetters = [...exposed.values()].some(({ isGetter }) => isGetter);
  return { fields, hasGetters, toObject: objectMaker([...exposed.keys()]) };
}
