import type { MapView } from '@tilewright/map-view';
import { useEffect, useRef } from 'react';

export interface Stop {
  id: number;
  position: number[];
}

/** Keeps the map's `stops` source the same as the list, by sending only what differs. */
export function useStopsLayer(view: MapView | undefined, stops: Stop[]): void {
  const sent = useRef({ view, stops });

  useEffect(() => {
    const before = sent.current.view === view ? sent.current.stops : [];
    sent.current = { view, stops };
    view?.updateFeatures('stops', {
      remove: before.filter(({ id }) => !stops.some((stop) => stop.id === id)).map(({ id }) => id),
      put: stops
        .filter((stop) => !before.includes(stop))
        .map(({ id, position }) => ({
          type: 'Feature',
          id,
          properties: {},
          geometry: { type: 'Point', coordinates: position },
        })),
    });
  }, [view, stops]);
}
