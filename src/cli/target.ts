import { loadBuiltIn, type LoadedSheet, prepareSheet } from '../catalog/load';
import { decodeText } from '../message/decode';
import { Fault } from '../message/problem';
import { didYouMean } from '../message/suggest';
import { both, sentences } from '../message/text';
import { inFile, isFile, readBytes } from './files';

async function unknownTarget(target: string): Promise<Fault> {
  const { SUMMARIES } = await import('../catalog/summaries');
  const repair =
    didYouMean(
      target,
      SUMMARIES.map(({ id }) => id),
    ) ?? both('See shosa list.', 'shosa list を参照してください。');
  return new Fault(
    sentences(
      both(
        `“${target}” is neither a built-in sheet nor a file.`,
        `「${target}」は組込みシートでもファイルでもありません。`,
      ),
      repair,
    ),
  );
}

export async function loadSheet(target: string): Promise<LoadedSheet> {
  const builtIn = await loadBuiltIn(target);
  if (builtIn) return builtIn;
  if (!(await isFile(target))) throw await unknownTarget(target);
  const [{ parseYaml }, { toSheetDefinition }, bytes] = await Promise.all([
    import('../sheet/yaml'),
    import('../sheet/read-sheet'),
    readBytes(target),
  ]);
  return inFile(target, () => prepareSheet(toSheetDefinition(parseYaml(decodeText(bytes)))));
}
