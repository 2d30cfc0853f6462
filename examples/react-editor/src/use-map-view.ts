import { MapView } from '@tilewright/map-view';
import { MapControls } from '@tilewright/map-view/controls';
import { useEffect, useState, type RefObject } from 'react';
import { STYLE } from './style.js';

/** The map on a canvas, for as long as the component is mounted. */
export function useMapView(canvas: RefObject<HTMLCanvasElement | null>): MapView | undefined {
  const [view, setView] = useState<MapView>();

  useEffect(() => {
    const created = new MapView({ canvas: canvas.current!, style: STYLE });
    const controls = new MapControls(created, { minZoom: 15 });
    setView(created);
    return () => {
      controls.destroy();
      created.destroy();
    };
  }, [canvas]);

  return view;
}
