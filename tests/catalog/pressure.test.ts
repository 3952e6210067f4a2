import { describe, expect, test } from 'vitest';
import { reportRun, runSheet } from '../../src/sheet/run';
import { builtIn } from '../support/catalog';

const run = async (id, inputs) => reportRun(runSheet((await builtIn(id)).program, inputs));

describe('steps that are not printed keep their true values', () => {
  test('pressure-pulse', async () => {
    const { values } = await run('pressure-pulse', { pulse: 'rectangle', t_1: '5 s', T_n: '1 s' });
    expect(values.w.si).toBeCloseTo(2 * Math.SQRT2, 9);
    expect(values.k.si).toBe(3);
  });

  test('pipe-wall, on a long pipe without external pressure', async () => {
    const { values } = await run('pipe-wall', {});
    expect(values.A.si[0]).toBeCloseTo(1.1 * ((3.9 * 0.875) / 60.5) ** 2, 9);
    expect(values.t_op.si[0]).toBe(0);
  });

  test('opening-reinforcement, for the welds of another joint', async () => {
    const through = await run('opening-reinforcement', {});
    expect(through.values.W_e5.si).toBeCloseTo((Math.PI / 2) * 310.5 * 8 * 0.56 * 115, 3);
    expect(through.values.L_i.si).toBe(0);
    const setOn = await run('opening-reinforcement', { nozzle: 'set-on' });
    expect(setOn.values.W_e7.si).toBeCloseTo((Math.PI / 2) * 330 * 10.4 * 0.7 * 115, 3);
  });
});

test('opening-reinforcement refuses a dished head that cannot exist', async () => {
  const { verdict, problems } = await run('opening-reinforcement', { host: 'torispherical', R: '799 mm' });
  expect(verdict).toBe('error');
  expect(problems).toContainEqual(expect.objectContaining({ severity: 'error', at: 'R' }));
});
