import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { loadBuiltIn, type LoadedSheet } from '../../catalog/load';
import { NO_ENTRIES } from '../../sheet/entries';
import { runSheet } from '../../sheet/run';
import { useText } from '../language';
import { useLoaded } from '../ui/hooks';
import { Loading, NotFound, Page } from '../ui/Page';
import { SheetPage } from './SheetPage';

function Filled({ sheet }: { sheet: LoadedSheet }): ReactNode {
  const t = useText();
  const [entries, change] = useState(NO_ENTRIES);
  const session = useMemo(() => ({ ...runSheet(sheet.program, {}, entries), sheet, change }), [sheet, entries]);
  return (
    <Page title={t(sheet.program.definition.title)}>
      <main>
        <SheetPage session={session} />
      </main>
    </Page>
  );
}

export default function LoneSheet({ id }: { id: string }): ReactNode {
  const loaded = useLoaded(useCallback(() => loadBuiltIn(id), [id]));
  if (!loaded) return <Loading />;
  return loaded.value ? <Filled sheet={loaded.value} /> : <NotFound />;
}
