import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratchFiles, shosa, shosaJson } from './helpers';

const file = scratchFiles();
const BOLT = 'tests/cli/bolt.yaml';
const BOLT_TEXT = readFileSync(BOLT, 'utf8');

describe('shosa list', () => {
  it('names each sheet, in either language', async () => {
    const { code, json } = await shosaJson('list');
    expect(code).toBe(0);
    expect(json).toContainEqual({ id: 'annular-plate', family: 'core', title: 'Annular plate in bending' });
    expect((await shosa('list', '--lang', 'ja')).out).toMatch(/annular-plate +core +有孔円板/);
  });
});

describe('shosa run', () => {
  it('prints the public JSON for a sheet file', async () => {
    const { code, json } = await shosaJson(
      'run',
      BOLT,
      '--set',
      'P=1420 kN',
      '--set',
      'n=40',
      '--set',
      'd=3cm',
      '--set=pitch=3.5',
    );
    expect(code).toBe(0);
    expect(json).toEqual({
      verdict: 'pass',
      values: expect.objectContaining({
        A_s: { si: expect.closeTo(561e-6, 15), unit: 'mm^2', text: '561' },
        sigma: { si: expect.closeTo(1420e3 / (40 * 561e-6), 3), unit: 'N/mm^2', text: '64' },
      }),
      checks: [{ id: 'tension', label: 'Tension', ratio: 0.12, ok: true }],
      problems: [{ severity: 'warning', at: 'f_t', message: expect.stringContaining('unconfirmed') }],
    });
  });

  it('prints the calculation for people', async () => {
    const { code, out } = await shosa('run', 'annular-plate');
    expect(code).toBe(0);
    expect(out).toMatch(/157 ≤ 235 N\/mm² +0\.67 +OK/);
    expect(out).toMatch(/Not checked[^]*unconfirmed[^]*Verdict: OK/);
  });

  it('exits with 1 when a check fails, and with 0 when there is none', async () => {
    expect(await shosaJson('run', 'annular-plate', '--set', 't=28mm')).toMatchObject({
      code: 1,
      json: { verdict: 'fail' },
    });
    const unchecked = file('unchecked.yaml', BOLT_TEXT.split('checks:')[0]);
    expect(await shosaJson('run', unchecked)).toMatchObject({ code: 0, json: { verdict: 'none', checks: [] } });
  });

  it.each(['d=2 kN', 'd=', 'd=1,5', 'n=2.5', 'n=0', 'P=-1', 'dd=3', '__proto__=1', 'constructor=1', 'sigma=1'])(
    'exits with 2 and names the input for %s',
    async (setting) => {
      const { code, json } = await shosaJson('run', BOLT, '--set', setting);
      expect([code, json.verdict]).toEqual([2, 'error']);
      expect(json.problems[0]).toMatchObject({ severity: 'error', at: setting.split('=')[0] });
    },
  );

  it.each([
    ['a mark and CRLF', `\ufeff${BOLT_TEXT.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${BOLT_TEXT}`, 'utf16le')],
  ])('reads a file with %s', async (_, content) => {
    expect(await shosa('run', file('saved.yaml', content), '--lang', 'ja')).toEqual(
      await shosa('run', BOLT, '--lang', 'ja'),
    );
  });

  it.each([
    ['nothing', ''],
    ['a list', '- 1'],
    ['broken YAML', 'id: [a'],
    ['a repeated key', `${BOLT_TEXT}\nid: again`],
    ['a misspelt key', BOLT_TEXT.replace('checks:', 'cheks:')],
    ['an alias of itself', 'id: a\ninputs: &a { x: *a }'],
    ['binary data', Buffer.alloc(64)],
  ])('names a file that holds %s', async (_, content) => {
    const { code, error } = await shosa('run', file('bad.yaml', content));
    expect(code).toBe(2);
    expect(error).toMatch(/^shosa: \S*bad\.yaml: /);
  });

  it.each([
    ['a wrong dimension', 'P / (n * A_s)', 'P / n'],
    ['a circle', 'P / (n * A_s)', 'sigma * 2'],
    ['a bad rounding', 'up 0', 'upward'],
  ])('names the step with %s', async (_, right, wrong) => {
    const { code, out, error } = await shosa('run', file('wrong.yaml', BOLT_TEXT.replace(right, wrong)));
    expect(code).toBe(2);
    expect(out + error).toMatch(/error: sigma: /);
  });

  it('lets no control character reach the terminal', async () => {
    const path = file('escape.yaml', BOLT_TEXT.replace('Number of bolts', '"a\\e[2Jb"'));
    expect((await shosa('run', path)).out).toContain('a [2Jb');
    expect((await shosa('run', 'a\x1b[2Jb')).error).toContain('a [2Jb');
  });
});

describe('shosa batch', () => {
  const rows = (list) => file('rows.json', JSON.stringify(list));

  it('gives one report a row, also for rows in error, and carries nothing over', async () => {
    const { code, json } = await shosaJson('batch', BOLT, rows([{ n: 4 }, { d: '2 kN' }, 5, null, { n: [1] }, {}]));
    expect(code).toBe(2);
    expect(json.map(({ verdict }) => verdict)).toEqual(['fail', 'error', 'error', 'error', 'error', 'pass']);
    expect(json.at(-1)).toEqual((await shosaJson('run', BOLT)).json);
  });

  it('lets a row override --set', async () => {
    const { code, out } = await shosa('batch', BOLT, rows([{}, { n: 40 }]), '--set', 'n=4');
    expect(code).toBe(1);
    expect(out).toMatch(/1 +NOT OK +1\.14 +Tension\n2 +OK +0\.12/);
  });

  it('reads no rows, and rows saved as UTF-16', async () => {
    expect(await shosaJson('batch', BOLT, rows([]))).toEqual({ code: 0, json: [] });
    const wide = file('wide.json', Buffer.from('\ufeff[\r\n{ "d": "３０㎜" }\r\n]', 'utf16le'));
    expect(await shosaJson('batch', BOLT, wide)).toMatchObject({ code: 0, json: [{ verdict: 'pass' }] });
  });

  it.each(['', '[{', '{ "n": 4 }'])('names a file of rows that holds “%s”', async (content) => {
    expect(await shosa('batch', BOLT, file('bad.json', content))).toMatchObject({
      code: 2,
      error: expect.stringContaining('bad.json: '),
    });
  });
});

describe('shosa eval', () => {
  it.each([
    [['P / A', '--set', 'P=2tf', '--set', 'A=100cm2', '--to', 'MPa'], '1.96133 MPa'],
    [['-x^2', '--set', 'x=-3mm'], '−9 mm²'],
    [['1500 [rpm]', '--to', 'rad/s'], '157.1 rad/s'],
    [['100 [degC]', '--to', 'degF'], '212 °F'],
    [['80 [degC] - 20 [degC]', '--to', 'degC'], '60 °C'],
    [['bolt_stress_area(30 [mm], 3.5 [mm])'], '560.6 mm²'],
  ])('%j prints %s', async (args, out) => expect(await shosa('eval', ...args)).toEqual({ code: 0, out, error: '' }));

  it('prints the same JSON keys whatever happens', async () => {
    expect(await shosaJson('eval', '5 [kN] * 2 [m]')).toEqual({
      code: 0,
      json: { si: 10000, unit: 'kN*m', text: '10', problems: [] },
    });
    for (const args of [['1 / 0'], ['1 [m]', '--to', 'kg'], ['1', '--set', 'x'], []]) {
      expect(await shosaJson('eval', ...args)).toEqual({
        code: 2,
        json: { si: null, unit: null, text: null, problems: [expect.objectContaining({ severity: 'error' })] },
      });
    }
  });

  it('points at the fault, also after wide characters', async () => {
    const { error } = await shosa('eval', '許容 + 2 t');
    expect(error.split('\n').slice(1)).toEqual(['  許容 + 2 t', '         ^^^']);
  });
});

describe('shosa verify', () => {
  const withCase = (value) =>
    file(
      'cases.yaml',
      `${BOLT_TEXT}cases:\n  - { name: M30, kind: computed, source: Stress area, inputs: {}, verdict: pass, expect: { A_s: { value: ${value}, unit: mm^2, tol: 0.5 } } }`,
    );

  it('recomputes the cases of a built-in sheet', async () => {
    expect(await shosa('verify', 'bolt-tension')).toMatchObject({
      code: 0,
      out: expect.stringMatching(/(\d+) of \1 cases agree/),
    });
  });

  it('exits with 1 and shows the difference when a case disagrees', async () => {
    expect(await shosaJson('verify', withCase(561))).toMatchObject({ code: 0, json: [{ name: 'M30', ok: true }] });
    expect(await shosa('verify', withCase(570))).toMatchObject({
      code: 1,
      out: expect.stringMatching(/A_s: expected 570 .* found 561/),
    });
  });

  it('does not pass a sheet without cases', async () => {
    expect(await shosa('verify', BOLT)).toMatchObject({
      code: 2,
      error: expect.stringContaining('no reference cases'),
    });
  });
});

describe('the arguments', () => {
  it.each([
    [['runn'], /Did you mean “run”/],
    [['constructor'], /not a command/],
    [['run'], /Usage: shosa run/],
    [['run', 'anular-plate'], /Did you mean “annular-plate”/],
    [['run', 'tests'], /tests/],
    [['run', BOLT, '--sett', 'n=1'], /Did you mean “--set”/],
    [['run', BOLT, '--set'], /--set needs a value/],
    [['run', BOLT, '--set', '-3'], /name=value.*“-3”/],
    [['list', '--json=no'], /takes no value/],
    [['list', '--to', 'mm'], /does not apply/],
    [['batch', BOLT, 'absent.json'], /no file absent\.json/],
  ])('%j are refused in both languages', async (args, message) => {
    expect(await shosa(...args)).toMatchObject({ code: 2, error: expect.stringMatching(message) });
    expect((await shosa('--lang', 'ja', ...args)).error).toMatch(/\p{sc=Hiragana}/u);
  });

  it('ask for help, a version or a known language', async () => {
    expect((await shosa('-h')).out).toContain('shosa eval');
    expect((await shosa('--help', '--lang', 'ja')).out).toContain('終了コード');
    expect((await shosa('--version')).out).toMatch(/^\d+\.\d+\.\d+$/);
    expect(await shosa('list', '--lang', 'fr')).toMatchObject({ code: 2, error: expect.stringContaining('en or ja') });
  });
});
