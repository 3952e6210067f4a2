/** Node cannot encode Shift_JIS, but it can decode every pair of bytes. */
export function shiftJis(text: string): Buffer {
  const decoder = new TextDecoder('shift_jis');
  const codes = new Map<string, number[]>();
  for (let lead = 0xea; lead > 0x80; lead--)
    for (let trail = 0x40; trail < 0xfd; trail++) codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  return Buffer.from([...text].flatMap((char) => (char < '\x80' ? [char.charCodeAt(0)] : codes.get(char)!)));
}

export const CLEAN_PLATES = `tag,edge,r_o,t,P
P-1,outer-fixed,1925,40,1420
P-2,outer-fixed,1925,32,1420
P-3,inner-fixed,1500.5,28,850
`;

/** The same plates, as Japanese Excel saves a sheet with a title. */
export const JAPANESE_PLATES = shiftJis(
  [
    '縮小板 照査一覧表,,,,',
    ',,,,',
    '機器番号,支持条件,外半径（ｍ）,板厚 (mm),作用荷重 [kN]',
    'P-1,外周固定,1.925,４０,"1,420"',
    ',,,,',
    'P-2,外周固定,1.925,32,"1,420"',
    'P-3,内周固定,1.5005,２８,850',
    '',
  ].join('\r\n'),
);

export function manyPlates(count: number): string {
  const rows = Array.from({ length: count }, (_, row) => `P-${row + 1},${36 + (row % 20)},${1000 + (row % 431)}`);
  return ['tag,t [mm],P [kN]', ...rows].join('\n');
}
