import { Exclude, Expose, Transform, Type } from 'class-transformer';
import fc from 'fast-check';
import { ListedEntryDto } from '../../entries/entries.dto.js';
import { BehaviorDto, EntryDto, TriggerDto } from '../../journal/record.dto.js';
import { BehaviorWithEntriesDto, TriggerWithEntriesDto } from '../../journal/views.dto.js';
import { exposedFieldsOf } from './exposed-fields.js';
import { fastCopy } from './fast-copier.js';
import { serialize } from './serialize.js';

const context = { viewer: { id: 'me' }, url: '/', basePath: '' };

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
  fc.date({ noInvalidDate: true }),
);
const NAMES = ['secret', 'name', 'goal', 'mine', ...exposedFieldsOf(EntryDto).keys()];
const rows = fc.dictionary(fc.constantFrom(...NAMES), anyValue).map((fields) => {
  const row = { ...fields, userId: 'me', creatorId: 'me', visibility: 'private' };
  const entries = [{ ...row, triggerId: fields.id, behaviorId: fields.id }];
  return { ...row, loop: { trigger: row, behavior: row, entries } };
});

test.each([
  EntryDto,
  TriggerDto,
  BehaviorDto,
  BehaviorWithEntriesDto,
  TriggerWithEntriesDto,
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
])("the copy is class-transformer's result for %p", (dto: any) => {
  fc.assert(
    fc.property(rows, (row) => {
      expect(JSON.stringify(fastCopy(dto, row, context))).toBe(
        JSON.stringify(serialize(dto, row, context)),
      );
    }),
  );
});

test('an excluded field is not copied', () => {
  const copy = fastCopy(Excluding, { id: 'e', userId: 'me', reward: 'SECRET' }, context);
  expect(JSON.stringify(copy)).toBe('{"id":"e"}');
});

test('a plain row goes round class-transformer, and one with a list of lists through it', () => {
  expect(fastCopy(NestingPlain, { reward: [{}] }, context)).not.toBeInstanceOf(NestingPlain);
  expect(fastCopy(NestingPlain, { reward: [[]] }, context)).toBeInstanceOf(NestingPlain);
});

test("another user's row is refused", () => {
  expect(() => fastCopy(EntryDto, { userId: 'them' }, context)).toThrow('may not see');
});
