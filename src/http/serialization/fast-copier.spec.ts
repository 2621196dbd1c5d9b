import { Exclude, Expose, instanceToPlain, Transform, Type } from 'class-transformer';
import fc from 'fast-check';
import { ListedEntryDto } from '../../entries/entries.dto.js';
import { BehaviorDto, EntryDto, TriggerDto } from '../../journal/record.dto.js';
import {
  BehaviorViewDto,
  BehaviorWithEntriesDto,
  TriggerViewDto,
  TriggerWithEntriesDto,
} from '../../journal/views.dto.js';
import { exposedFieldsOf } from '../fields/exposed-fields.js';
import { FastCopier } from './fast-copier.js';

const context = { viewer: { id: 'me' }, url: '/', basePath: '' };

const fastCopy = (dto: any, row: object) => new FastCopier(context).copy(dto, row);

/** The library alone: nothing here is shared with the copier, or kept from an earlier call. */
function byTheLibrary(dto: any, row: object) {
  const options = { context, excludeExtraneousValues: true };
  return instanceToPlain(Object.assign(new dto(), row), options);
}

class Excluding extends EntryDto {
  @Exclude() declare reward: string;
}
class Transforming extends EntryDto {
  @Transform(({ value }) => `${value}!`)
  @Transform(({ value }) => `(${value})`)
  declare reward: string;
}
class Renaming {
  @Expose({ name: 'secret' }) reward!: string;
}
class Grouped {
  @Expose() id!: string;
  @Expose({ groups: ['admin'] }) reward!: string;
}
class GroupedTransform {
  @Expose() @Transform(() => 'changed', { groups: ['admin'] }) reward!: string;
}
class Converting {
  @Expose() @Type(() => String) urge!: string;
}
class Nesting {
  @Expose() @Type(() => Grouped) reward!: Grouped;
}
class Inner {
  @Expose() id!: string;
}
class NestingPlain {
  @Expose() @Type(() => Inner) reward!: Inner;
  @Expose() @Type(() => Inner) @Transform(({ value }) => ({ was: value })) result!: unknown;
}
class Computing {
  @Expose() reward!: string;
  @Expose() get twice() {
    return [this.reward, this.reward];
  }
}

const value = fc.oneof(fc.string(), fc.integer(), fc.constantFrom(null, undefined, true));
const anyValue = fc.oneof(
  { weight: 9, arbitrary: value },
  fc.record({ id: value, secret: value }, { noNullPrototype: true }),
  fc.array(fc.record({ id: value, secret: value }, { noNullPrototype: true }), { maxLength: 2 }),
  fc.array(value, { maxLength: 2 }),
  fc.date({ noInvalidDate: true }),
);
const NAMES = ['secret', 'name', 'goal', 'mine', ...exposedFieldsOf(EntryDto).keys()];
const rows = fc
  .dictionary(fc.constantFrom(...NAMES), anyValue)
  .map((fields) => ({ ...fields, userId: 'me', creatorId: 'me', visibility: 'private' }));

async function expectTheLibrarysResult(dto: any, row: object) {
  expect(JSON.stringify(await fastCopy(dto, row))).toBe(JSON.stringify(byTheLibrary(dto, row)));
}

test.each([
  EntryDto,
  TriggerDto,
  BehaviorDto,
  Excluding,
  Transforming,
  Renaming,
  Grouped,
  GroupedTransform,
  Converting,
  Nesting,
  NestingPlain,
  ListedEntryDto,
  Computing,
])("the copy is class-transformer's result for %p", (dto) =>
  fc.assert(fc.asyncProperty(rows, (row) => expectTheLibrarysResult(dto, row))),
);

// Loops draw on the same few entries, so lists often begin alike, and hold some that do not belong.
const mostly = (usual: string) => fc.constantFrom(usual, usual, usual, 'other');
const parent = (id: string) =>
  fc.record({ id: mostly(id), userId: mostly('me'), creatorId: mostly('me') });
const entry = fc.record({
  userId: mostly('me'),
  triggerId: mostly('t'),
  behaviorId: mostly('b'),
  reward: value,
});
const loops = fc
  .array(entry, { minLength: 6, maxLength: 6 })
  .chain((entries) =>
    fc.array(
      fc.record({ trigger: parent('t'), behavior: parent('b'), entries: fc.subarray(entries) }),
      { minLength: 1 },
    ),
  );

test.each([
  [TriggerViewDto, 't'],
  [TriggerWithEntriesDto, 't'],
  [BehaviorViewDto, 'b'],
  [BehaviorWithEntriesDto, 'b'],
])("the copy is class-transformer's result for the view %p", (dto, id) =>
  fc.assert(
    fc.asyncProperty(rows, loops, (row, all) =>
      expectTheLibrarysResult(dto, { ...row, id, loops: all, loop: all[0] }),
    ),
  ),
);

test('a list that stands in two places is copied once', async () => {
  class Twice {
    @Expose() @Type(() => Inner) first!: Inner[];
    @Expose() @Type(() => Inner) second!: Inner[];
  }
  const list = [{ id: 'a' }, { id: 'b' }];
  const { first, second } = await fastCopy(Twice, { first: list, second: [...list] });
  expect(first).toEqual(list);
  expect(second).toBe(first);
});

test('an excluded field is not copied', async () => {
  const copy = await fastCopy(Excluding, { id: 'e', userId: 'me', reward: 'SECRET' });
  expect(JSON.stringify(copy)).toBe('{"id":"e"}');
});

test('a plain row goes round class-transformer, and one with a list of lists through it', async () => {
  // The library hands each @Transform its own copy of the options, with its defaults filled in.
  class Telling extends NestingPlain {
    @Expose() words!: string[];
    @Expose() @Transform(({ options }) => 'exposeUnsetFields' in options) isByTheLibrary!: boolean;
  }
  expect((await fastCopy(Telling, { words: ['a'] })).isByTheLibrary).toBe(false);
  expect((await fastCopy(Telling, { reward: [{}] })).isByTheLibrary).toBe(false);
  expect((await fastCopy(Telling, { reward: [[]] })).isByTheLibrary).toBe(true);
});

test("another user's row is refused", async () => {
  await expect(fastCopy(EntryDto, { userId: 'them' })).rejects.toThrow('may not see');
});
