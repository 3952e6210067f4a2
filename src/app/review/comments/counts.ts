import { type Bilingual, both } from '../../../message/text';
import { counted } from '../../../note/review/words';
import type { Review } from '../../../workbook/review/schema';

export function contentsOf({ ticks = [], comments = [] }: Review): Bilingual {
  const [ticked, written] = [
    ticks.filter(({ covers }) => covers).length,
    comments.filter(({ deleted }) => !deleted).length,
  ];
  return both(
    `${counted(ticked, 'tick')} and ${counted(written, 'comment')}`,
    `チェック ${ticked} 件、コメント ${written} 件`,
  );
}
