import { latitudeAt, type Padding, type Point, type Projection } from '@tilewright/projection';

/** What to change of the camera. The rest stays. */
export interface CameraChange {
  center?: Point;
  zoom?: number;
  bearing?: number;
  pitch?: number;
  roll?: number;
  fov?: number;
  padding?: number | Partial<Padding>;
}

const MIN_ZOOM = -2;
const MAX_ZOOM = 24;

function apply(projection: Projection, { center, zoom, bearing, pitch, roll, fov, padding }: CameraChange): void {
  if (padding !== undefined)
    projection.padding(typeof padding === 'number' ? padding : { ...projection.padding(), ...padding });
  if (fov !== undefined) projection.fov(fov);
  if (bearing !== undefined) projection.bearing(bearing);
  if (pitch !== undefined) projection.pitch(pitch);
  if (roll !== undefined) projection.roll(roll);
  if (zoom !== undefined) projection.zoom(zoom === Infinity ? zoom : Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, zoom)));
  if (center !== undefined) projection.center(center);
}

/** Zooms and pans just enough that an upright view would show nothing beyond the poles. */
export function keepWithinWorld(projection: Projection): void {
  const { height, padding, worldSize, centerY, zoom } = projection.camera();
  const share = (height - padding.top - padding.bottom) / worldSize;
  if (share > 1) projection.zoom(zoom + Math.log2(share));
  const y = share > 1 ? 0.5 : Math.max(share / 2, Math.min(1 - share / 2, centerY));
  if (y !== centerY) projection.center([projection.center()[0], latitudeAt(y)]);
}

/** Changes the camera, or throws and leaves it as it was. */
export function jump(projection: Projection, change: CameraChange): void {
  const before = projection.camera();
  const center = projection.center();
  try {
    apply(projection, change);
  } catch (error) {
    apply(projection, { ...before, center });
    throw error;
  }
  keepWithinWorld(projection);
}
