import { fitScale } from '../../../plot/draw/scale.ts';
import { spreadIndices } from '../../../plot/values.ts';
import type { Runtime } from '../../api/index.ts';
import { itemOf, type Ref } from './handles.ts';
import { endFrame } from './show.ts';
import { changeItem } from './state.ts';

/** Records frames in which a line is drawn from its start to its end, on axes that hold still. */
export function trace(ref: Ref, runtime: Runtime): void {
  const { id, series } = itemOf(ref, runtime);
  if (series.kind !== 'line') return;
  const focus = Object.fromEntries(
    (['x', 'y', 'z'] as const).map((axis) => [axis, fitScale([series], axis).range]),
  );
  for (const end of spreadIndices(series.x.length, 50).slice(1)) {
    const [x, y, z] = [series.x, series.y, series.z].map((values) => values?.slice(0, end + 1));
    changeItem(runtime, ref.id, id, { series: { ...series, x: x ?? [], y: y ?? [], z, focus } });
    endFrame(runtime, 0.06);
  }
}
