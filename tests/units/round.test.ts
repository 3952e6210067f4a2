import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseUnit } from '../../src/units/parse-unit';
import { parseRounding, round, roundSI, roundToDecimals } from '../../src/units/round';
import { fromSI, toSI } from '../../src/units/unit';
import { refusal } from './helpers';

/** Drops the last `dropped` digits of a whole number, exactly. */
function exactly(digits, dropped, mode) {
  const step = 10n ** BigInt(dropped);
  return (BigInt(digits) + { down: 0n, up: step - 1n, nearest: step / 2n }[mode]) / step;
}

const modes = fc.constantFrom('up', 'down', 'nearest');
const digits = fc.oneof(
  fc.integer({ min: 1, max: 99_999_999 }),
  fc.integer({ min: 1, max: 9999 }).map((n) => n * 50),
);
const exponents = fc.integer({ min: -12, max: 6 });
const RUNS = { seed: 2, numRuns: 5000 };

describe('rounding', () => {
  it('to decimals agrees with whole-number arithmetic, also under binary noise', () => {
    const noises = fc.constantFrom(1, 1 + 4e-16, 1 - 4e-16);
    fc.assert(
      fc.property(
        digits,
        exponents,
        fc.nat(6),
        modes,
        noises,
        fc.constantFrom(1, -1),
        (n, power, dropped, mode, noise, sign) => {
          const expected = sign * Number(`${exactly(n, dropped, mode)}e${power + dropped}`) + 0;
          expect(roundToDecimals(sign * Number(`${n}e${power}`) * noise, -power - dropped, mode)).toBe(expected);
        },
      ),
      RUNS,
    );
  });

  it('to figures agrees with whole-number arithmetic', () => {
    fc.assert(
      fc.property(digits, exponents, fc.integer({ min: 1, max: 6 }), modes, (n, power, figures, mode) => {
        const dropped = Math.max(String(n).length - figures, 0);
        const expected = Number(`${exactly(n, dropped, mode)}e${power + dropped}`);
        expect(round(Number(`${n}e${power}`), parseRounding(`${mode} ${figures}s`))).toBe(expected);
      }),
      RUNS,
    );
  });

  it('leaves a value on its digit after a trip through SI', () => {
    const units = fc.constantFrom(...['mm', 'kgf/cm^2', 'psi', 'degC', 'degF', 'deg', 'rpm'].map(parseUnit));
    fc.assert(
      fc.property(fc.integer({ min: -9999, max: 99999 }), units, modes, (hundredths, unit, mode) => {
        const si = toSI(hundredths / 100, unit);
        expect(roundSI(si, unit, parseRounding(`${mode} 2`))).toBe(si);
      }),
      RUNS,
    );
  });

  it('goes up toward the warmer on a temperature, and away from zero otherwise', () => {
    const [celsius, up] = [parseUnit('degC'), parseRounding('up 0')];
    expect(fromSI(roundSI(toSI(-5.5, celsius), celsius, up), celsius)).toBe(-5);
    expect(round(-5.5, up)).toBe(-6);
  });

  it.each(['up', 'ceil 2', 'up 0s', 'up 16', 'up 1.5'])('refuses the rule “%s”', (rule) => {
    expect(refusal(() => parseRounding(rule))).toContain('nearest 4s');
  });
});
