import { Expose, Type } from 'class-transformer';
import { FieldErrors } from '../errors/errors.js';
import { Selection } from './selection.js';

class Leaf {
  @Expose() a!: number;
  @Expose() b!: number;
}
class Tree {
  @Expose() name!: string;
  @Expose() @Type(() => Leaf) leaves!: Leaf[];
  @Expose() @Type(() => Leaf) top!: Leaf | null;
}

const tree = { name: 'oak', leaves: [{ a: 1, b: 2 }], top: null };

function parse(query: Record<string, unknown>, dto: any = Tree) {
  const errors = new FieldErrors();
  return {
    selection: Selection.parse(dto, query, errors),
    errors: errors.toAnswer().errors,
  };
}

test.each([
  [{ only: 'name' }, { name: 'oak' }],
  [{ only: ' name , top ' }, { name: 'oak', top: null }],
  [{ only: 'leaves' }, { leaves: [{ a: 1, b: 2 }] }],
  [{ only: 'leaves.a,top.b' }, { leaves: [{ a: 1 }], top: null }],
  [{ only: 'leaves.a,leaves' }, { leaves: [{ a: 1, b: 2 }] }],
  [{ exclude: 'leaves,top' }, { name: 'oak' }],
  [{ exclude: 'leaves.a,top.b' }, { name: 'oak', leaves: [{ b: 2 }], top: null }],
  [{ only: 'leaves', exclude: 'leaves.b' }, { leaves: [{ a: 1 }] }],
  [{ only: 'leaves.a', exclude: 'leaves' }, {}],
])('%j leaves %j', async (query, pruned) => {
  const { selection, errors } = parse(query);
  expect([errors, await selection.pruner()(tree)]).toStrictEqual([{}, pruned]);
});

test('with nothing left out, the value is not even copied', async () => {
  expect(await parse({}).selection.pruner()(tree)).toBe(tree);
  expect(await Selection.all(Tree).pruner()(tree)).toBe(tree);
});

test('an absent inner object stays absent', async () => {
  expect(await parse({ only: 'top.a' }).selection.pruner()({})).toEqual({});
});

test('a long list lets other work run, and keeps its order', async () => {
  let othersRan = false;
  setImmediate(() => (othersRan = true));
  const leaves = Array.from({ length: 100_000 }, (_, a) => ({ a, b: 0 }));
  const pruned: any = await parse({ only: 'leaves.a' }).selection.pruner()({ leaves });
  expect(othersRan).toBe(true);
  expect(JSON.stringify(pruned.leaves)).toBe(JSON.stringify(leaves, ['a']));
});

test.each(['colour', 'leaves.c', 'name.length', 'leaves.a.b', 'leaves.', '', 'constructor'])(
  'the path "%s" is unknown',
  (path) => {
    expect(parse({ only: path }).errors).toEqual({ only: [`has an unknown path: "${path}"`] });
  },
);

test('a repeated path is reported once', () => {
  expect(parse({ exclude: 'x,x' }).errors.exclude).toHaveLength(1);
});

test('a parameter given twice is refused', () => {
  expect(parse({ only: ['name', 'top'] }).errors).toEqual({ only: ['must be given only once'] });
});

test('a route that returns no DTO takes neither parameter', () => {
  expect(parse({ exclude: 'name' }, null).errors).toEqual({
    exclude: ['is not a known query parameter'],
  });
});

test('the selected fields are listed at each level', () => {
  const { selection } = parse({ only: 'name,leaves.b' });
  expect([selection.fields, selection.at('leaves').fields]).toEqual([['name', 'leaves'], ['b']]);
});

test.each([
  ['leaves', true],
  ['top', false],
  ['name', false],
  ['colour', false],
])('without `top`, that there is something to read inside %s is %s', (field, isShown) => {
  expect(parse({ exclude: 'top' }).selection.at(field).isShown).toBe(isShown);
});

test('the empty selection has no field at any depth', () => {
  const { NOTHING } = Selection;
  expect([NOTHING.fields, NOTHING.has('name'), NOTHING.at('leaves').isShown]).toEqual([
    [],
    false,
    false,
  ]);
});

test('a field that the DTO lacks is not selected', () => {
  expect(Selection.all(Tree).has('colour')).toBe(false);
});
