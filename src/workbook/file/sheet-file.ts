import { toSheetDefinition } from '../../sheet/read-sheet';
import { parseYaml } from '../../sheet/yaml';
import { newSheetSection, newWorkbook } from '../create';
import { methodOf } from '../methods';
import type { Workbook } from '../schema';

export async function workbookOfSheetFile(text: string): Promise<Workbook> {
  const { program, origin } = await methodOf(toSheetDefinition(parseYaml(text)));
  return newWorkbook({ sections: [newSheetSection(program, undefined, { isOwn: origin !== 'built-in' })] });
}
