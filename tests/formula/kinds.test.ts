import { describe, expect, it } from 'vitest';
import { refused, runStep, shown } from './helpers';

const VALUES = { N: '1500 rpm', omega: '5 rad/s', i: '2', T: '20 degC' };

describe('a rate of rotation', () => {
  it.each([
    ['2 * N', undefined, '3000 rpm'],
    ['N / i', 'rad/s', '78.54 rad/s'],
    ['omega / 2', 'rpm', '23.87 rpm'],
    ['2 * pi * N', 'rad/s', '157.1 rad/s'],
    ['N * 2 * pi', 'rad/s', '157.1 rad/s'],
    ['N * 360 [deg]', 'rad/s', '157.1 rad/s'],
    ['omega / (2 * pi)', 'Hz', '0.7958 Hz'],
  ])('%s in %s is %s', (formula, to, text) => expect(shown(formula, VALUES, to)).toBe(text));

  it('does not lose 2π by being scaled', async () => {
    expect(refused('2 * N + omega', VALUES).message).toContain('2 * pi');
    expect((await runStep({ formula: 'N / i', unit: 'rad/s' }, VALUES)).verdict).toBe('error');
  });
});

describe('a temperature', () => {
  it.each(['-T', '-(-40 [degC])'])('has no negative: %s', (formula) => {
    expect(refused(formula, VALUES).message).toContain('point on a scale');
  });
});
