import type { FigureValues } from '../kit/figure';
import type { Sketch } from '../kit/sketch';
import { clamp, offset, polar } from '../kit/geometry';
import { BEAM_LENGTH, loadedBeam } from './beam.parts';

const OVERALL = 40;

export default function pipeSupportSpan(sketch: Sketch, values: FigureValues): void {
  loadedBeam(sketch, values.choice('support'), 'L', 'delta');
  const centre = [BEAM_LENGTH / 2, 146] as const;
  const insulation = values.number('t_ins');
  const scale = OVERALL / (values.number('D_o') / 2 + insulation);
  const outer = insulation > 0 ? clamp(OVERALL - insulation * scale, 18, OVERALL - 4) : OVERALL;
  if (insulation > 0) {
    sketch.circle(centre, OVERALL, { pen: 'thin', fill: 'soil', name: 't_ins' });
    sketch.leader(polar(centre, (outer + OVERALL) / 2, 55), polar(centre, OVERALL + 18, 55), 't_ins');
  }
  const bore = outer - clamp(values.number('t') * scale, 3, outer - 6);
  sketch.circle(centre, outer, { fill: 'steel', name: 't' });
  sketch.circle(centre, bore, { fill: values.number('rho_c') > 0 ? 'water' : 'paper' });
  sketch.leader(polar(centre, outer, 125), polar(centre, OVERALL + 18, 125), 't');
  sketch.dimension(offset(centre, 0, -outer), offset(centre, 0, outer), OVERALL + 20, 'D_o');
  sketch.force(centre, offset(centre, 0, OVERALL + 20), 'w', 'tip');
  sketch.arrow(centre, offset(centre, OVERALL + 24, 0), { pen: 'load', name: 'K_h' });
  sketch.symbol(offset(centre, OVERALL + 29, 0), 'K_h', 'start', { pen: 'load' });
  sketch.symbol(offset(centre, OVERALL + 48, 0), 'w', 'start', { pen: 'load' });
}
