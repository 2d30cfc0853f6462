import { useRef, useState, type MouseEvent, type PointerEvent } from 'react';
import { useMapView } from './use-map-view.js';
import { useStopsLayer, type Stop } from './use-stops-layer.js';

const pixelOf = ({ nativeEvent }: MouseEvent): [number, number] => [nativeEvent.offsetX, nativeEvent.offsetY];

export function Editor() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const press = useRef<{ pixel: [number, number]; stop?: Stop['id'] }>(undefined);
  const lastId = useRef(0);
  const [stops, setStops] = useState<Stop[]>([]);
  const view = useMapView(canvas);
  useStopsLayer(view, stops);

  function positionOf(event: MouseEvent): number[] {
    const pixel = pixelOf(event);
    return view!.snap(pixel, { radius: 20, layers: ['roads'] })?.position ?? view!.projection.invert(pixel);
  }

  function begin(event: PointerEvent): void {
    if (!view || event.button !== 0) return;
    const [hit] = view.queryRenderedFeatures(pixelOf(event), { layers: ['stops'] });
    press.current = { pixel: pixelOf(event), stop: hit && Number(hit.id) };
    if (!hit) return;
    // The map's controls leave a prevented press, and its whole drag, to the editor.
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function drag(event: PointerEvent): void {
    const id = press.current?.stop;
    if (id === undefined) return;
    const moved = { id, position: positionOf(event) };
    setStops((all) => all.map((stop) => (stop.id === id ? moved : stop)));
  }

  function end(event: PointerEvent): void {
    const begun = press.current;
    press.current = undefined;
    if (!begun || begun.stop !== undefined) return;
    const [x, y] = pixelOf(event);
    const isClick = Math.hypot(x - begun.pixel[0], y - begun.pixel[1]) < 4;
    if (isClick) setStops([...stops, { id: ++lastId.current, position: positionOf(event) }]);
  }

  return (
    <>
      <canvas
        ref={canvas}
        onPointerDownCapture={begin}
        onPointerMove={drag}
        onPointerUp={end}
        onPointerCancel={() => (press.current = undefined)}
      />
      <aside>
        <p>Click a road to add a stop, and drag a stop to move it.</p>
        <ul>
          {stops.map(({ id, position: [longitude, latitude] }) => (
            <li key={id}>
              {latitude.toFixed(4)}, {longitude.toFixed(4)}
              <button onClick={() => setStops(stops.filter((stop) => stop.id !== id))}>Remove</button>
            </li>
          ))}
        </ul>
      </aside>
    </>
  );
}
