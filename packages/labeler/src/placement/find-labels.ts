import type { Box } from '../label.js';
import { Footprint } from './footprint.js';
import type { LabelLayer } from './label-layer.js';
import { labelAt } from './label-order.js';
import { ICON, TEXT, type Part } from './label-rules.js';
import { SHOWN, type LabelSheet } from './label-sheet.js';
import type { LabelView } from './lens.js';
import { Pose } from './pose.js';

/**
 * The labels of a layer that show and reach into a box of view pixels, topmost first. They are measured for this very
 * view, which may have moved on since they were placed.
 */
export function findLabels(
  layer: LabelLayer,
  view: LabelView,
  zoom: number,
  box: Box,
): { sheet: LabelSheet; label: number }[] {
  const pose = new Pose();
  const footprint = new Footprint(pose);
  const isHit = (sheet: LabelSheet, label: number, part: Part): boolean => {
    if (!sheet.shows(label, part) || !pose.set(sheet, label, part, sheet.choices[label])) return false;
    footprint.measure();
    return footprint.touches(...box);
  };

  const found = [];
  pose.begin(layer, view, zoom);
  for (const run of layer.drawingOrder(view)) {
    const { sheet } = run;
    for (let index = run.from; index < run.to; index++) {
      const label = labelAt(run, index);
      if (sheet.choices[label] & SHOWN && (isHit(sheet, label, TEXT) || isHit(sheet, label, ICON)))
        found.push({ sheet, label });
    }
  }
  return found.reverse();
}
