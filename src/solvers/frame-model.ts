import { fault } from '../message/problem';

export interface FrameNode {
  readonly x: number;
  readonly y: number;
}

export interface Section {
  readonly E: number;
  readonly G: number;
  readonly A: number;
  readonly I: number;
  /** Zero leaves out shear deformation. */
  readonly A_s: number;
}

/** Nodes, sections and members are named by their row, counted from 1. */
export interface Member {
  readonly i: number;
  readonly j: number;
  readonly section: number;
  readonly hinge: 'none' | 'i' | 'j' | 'both';
}

/** Each list runs X, Y, rotation. */
export interface Support {
  readonly node: number;
  readonly held: readonly boolean[];
  readonly springs: readonly number[];
  /** Of the support, or of the spring's far end. */
  readonly movement: readonly number[];
}

export interface NodalLoad {
  readonly node: number;
  /** X, Y, moment. */
  readonly forces: readonly number[];
}

export interface MemberLoad {
  readonly member: number;
  readonly direction: 'global-x' | 'global-y' | 'local-x' | 'local-y';
  readonly w_i: number;
  readonly w_j: number;
}

/** X points right and Y up; rotations and moments are anticlockwise. */
export interface FrameModel {
  readonly nodes: readonly FrameNode[];
  readonly sections: readonly Section[];
  readonly members: readonly Member[];
  readonly supports: readonly Support[];
  readonly nodalLoads: readonly NodalLoad[];
  readonly memberLoads: readonly MemberLoad[];
}

/** Coordinates that differ by less than this share of the frame's size are the same one, typed in two ways. */
const SAME_PLACE = 1e-9;

export function frameSize(nodes: readonly FrameNode[]): number {
  const range = (values: number[]): number => Math.max(...values) - Math.min(...values);
  return Math.max(range(nodes.map(({ x }) => x)), range(nodes.map(({ y }) => y)));
}

/** From end i to end j, in X and Y. */
export function memberRun(nodes: readonly FrameNode[], { i, j }: Member, size: number): [number, number] {
  const [from, to] = [nodes[i - 1]!, nodes[j - 1]!];
  const snapped = (run: number): number => (Math.abs(run) > SAME_PLACE * size ? run : 0);
  return [snapped(to.x - from.x), snapped(to.y - from.y)];
}

const NAMES = { node: '節点', section: '断面', member: '部材' } as const;

/** Throws for the first row that cannot be part of a frame. */
export function checkFrame({ nodes, sections, members, supports, nodalLoads, memberLoads }: FrameModel): void {
  const counts = { node: nodes.length, section: sections.length, member: members.length };
  const exists = (kind: keyof typeof NAMES, number: number, en: string, ja: string): void => {
    if (Number.isInteger(number) && number >= 1 && number <= counts[kind]) return;
    throw fault(
      `${en} names ${kind} ${number}, but the table of ${kind}s ends at row ${counts[kind]}.`,
      `${ja}が${NAMES[kind]} ${number} を指定していますが、${NAMES[kind]}の表は ${counts[kind]} 行目までです。`,
    );
  };
  const size = frameSize(nodes);
  members.forEach((member, row) => {
    const [en, ja] = [`Member ${row + 1}`, `部材 ${row + 1} `];
    for (const node of [member.i, member.j]) exists('node', node, en, ja);
    exists('section', member.section, en, ja);
    if (memberRun(nodes, member, size).some((run) => run !== 0)) return;
    throw fault(
      `${en} has no length: its ends, nodes ${member.i} and ${member.j}, are at the same place.`,
      `${ja}の長さが 0 です。両端の節点 ${member.i} と ${member.j} が同じ位置にあります。`,
    );
  });
  supports.forEach(({ node }, row) => {
    exists('node', node, `Row ${row + 1} of the supports`, `支点の表の ${row + 1} 行目`);
    const first = supports.findIndex((other) => other.node === node);
    if (first === row) return;
    throw fault(
      `Rows ${first + 1} and ${row + 1} of the supports are both on node ${node}. Merge them into one.`,
      `支点の表の ${first + 1} 行目と ${row + 1} 行目が、どちらも節点 ${node} を指定しています。1 行にまとめてください。`,
    );
  });
  nodalLoads.forEach(({ node }, row) =>
    exists('node', node, `Row ${row + 1} of the nodal loads`, `節点荷重の表の ${row + 1} 行目`),
  );
  memberLoads.forEach(({ member }, row) =>
    exists('member', member, `Row ${row + 1} of the member loads`, `部材荷重の表の ${row + 1} 行目`),
  );
}
