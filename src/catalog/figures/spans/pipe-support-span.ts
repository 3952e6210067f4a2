import type { FigureValues } from '../kit/figure';
import type { Sketch } from '../kit/sketch';
import { loadedBeam } from './beam.parts';
import { pipeSection } from './section.parts';

export default function pipeSupportSpan(sketch: Sketch, values: FigureValues): void {
  loadedBeam(sketch, values.choice('support'), 'L', 'delta');
  pipeSection(sketch, values, values.number('D_o'), values.number('t'));
}
