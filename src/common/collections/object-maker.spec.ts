import { objectMaker } from './object-maker.js';

test('each key gets the value in its place', () => {
  expect(objectMaker(['id', 'urge'])(['a', null])).toEqual({ id: 'a', urge: null });
});

test.each(['SUM(e.urge)', '": 1 }; throw 1; ({ "', 'a\\\n\u2028'])(
  'the key %j stays a key',
  (key) => {
    expect(Object.entries(objectMaker([key])([1]))).toEqual([[key, 1]]);
  },
);
