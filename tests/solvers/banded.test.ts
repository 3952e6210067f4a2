import { expect, test } from 'vitest';
import { BandedMatrix } from '../../src/solvers/banded';
import { narrowOrder } from '../../src/solvers/banded-order';

const spring = (k: number) => [
  [k, -k],
  [-k, k],
];
const loose = (freedom: number) => new Error(`freedom ${freedom}`);

function springs(size: number, links: [number, number, number][]) {
  const matrix = new BandedMatrix(
    size,
    links.map(([a, b]) => [a, b]),
  );
  for (const [a, b, k] of links) matrix.addElement([a, b], spring(k));
  return matrix;
}

test('solves springs in series and in parallel, for several loads', () => {
  const solve = springs(3, [
    [-1, 0, 10],
    [0, 1, 4],
    [1, 2, 4],
    [2, 0, 3],
  ]).factor(loose);
  expect([...solve([0, 0, 10])]).toEqual([1, 2, 3].map((u) => expect.closeTo(u, 12)));
  expect([...solve([5, 0, 0])]).toEqual([0.5, 0.5, 0.5].map((u) => expect.closeTo(u, 12)));
});

test('names a freedom of the part that floats', () => {
  const matrix = springs(3, [
    [-1, 0, 1],
    [1, 2, 0.1],
  ]);
  expect(() => matrix.factor(loose)).toThrow('freedom 2');
});

test('solves a system without freedoms', () => {
  expect(springs(0, []).factor(loose)([])).toHaveLength(0);
});

test('orders a shuffled chain end to end, and keeps lone nodes', () => {
  const links = Array.from({ length: 99 }, (_, k): [number, number] => [(k * 37) % 100, ((k + 1) * 37) % 100]);
  const order = narrowOrder(101, links);
  expect(new Set(order).size).toBe(101);
  expect(links.map(([a, b]) => Math.abs(order.indexOf(a) - order.indexOf(b)))).toEqual(links.map(() => 1));
});
