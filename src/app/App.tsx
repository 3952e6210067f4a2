import { lazy, type ReactNode, Suspense } from 'react';
import { useRoute } from './router';
import { Boundary } from './ui/Boundary';
import { Loading, NotFound } from './ui/Page';

const Home = lazy(() => import('./home/Home'));
const LoneSheet = lazy(() => import('./sheet/LoneSheet'));

function Screen({ route: [kind = '', id = ''] }: { route: readonly string[] }): ReactNode {
  if (kind === '') return <Home />;
  return kind === 'sheet' ? <LoneSheet key={id} id={id} /> : <NotFound />;
}

export function App(): ReactNode {
  const route = useRoute();
  return (
    <Boundary resetOn={route}>
      <Suspense fallback={<Loading />}>
        <Screen route={route} />
      </Suspense>
    </Boundary>
  );
}
