/** The nodes joined to `start`, nearest first. */
function breadthFirst(start: number, neighbours: readonly (readonly number[])[]): number[] {
  const found = new Set([start]);
  for (const node of found) for (const next of neighbours[node]!) found.add(next);
  return [...found];
}

/** An order of the nodes that keeps joined ones close, so that the band is narrow: reverse Cuthill–McKee. */
export function narrowOrder(count: number, links: Iterable<readonly [number, number]>): number[] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of links) {
    neighbours[a]!.push(b);
    neighbours[b]!.push(a);
  }
  for (const list of neighbours) list.sort((a, b) => neighbours[a]!.length - neighbours[b]!.length || a - b);
  const farthest = (node: number): number => breadthFirst(node, neighbours).at(-1)!;
  const order = new Set<number>();
  for (let node = 0; node < count; node++)
    if (!order.has(node)) for (const next of breadthFirst(farthest(farthest(node)), neighbours)) order.add(next);
  return [...order].reverse();
}
