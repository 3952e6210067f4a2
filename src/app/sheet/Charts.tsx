import { lazy, memo, type ReactNode, Suspense, useEffect, useState } from 'react';
import { chartsOf, plotChart } from '../../sheet/chart';
import type { Evaluation } from '../../sheet/evaluate';
import { useSheet } from './context';

const ChartCard = lazy(() => import('../chart/ChartCard'));

/** Charts wait for a pause in typing, since each evaluates the sheet many times. */
const PAUSE_MS = 150;

const Plots = memo(function Plots({ evaluation }: { evaluation: Evaluation }): ReactNode {
  return chartsOf(evaluation.program).charts.map((chart, index) => {
    const data = plotChart(chart, evaluation);
    return data && <ChartCard key={index} chart={data} />;
  });
});

export function Charts(): ReactNode {
  const { evaluation } = useSheet();
  const [plotted, setPlotted] = useState<Evaluation>();
  useEffect(() => {
    const timer = setTimeout(() => setPlotted(evaluation), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [evaluation]);
  return (
    <div className="charts" aria-busy={plotted !== evaluation}>
      <Suspense>{plotted && <Plots evaluation={plotted} />}</Suspense>
    </div>
  );
}
