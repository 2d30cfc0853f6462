// label-list.ts writes a layer's labels into the heap. Each part of a label has a record of five texels:
//   0  its anchor in map pixels, its height in metres, and the share of its fade that was still to come
//   1  its size
//   2  its flags, its least scale, and its offset from the line in glyph units or from its anchor in ems
//   3  on a line: its segment's address, the points behind and ahead, its anchor in the tile, and a tile unit's length
//      elsewhere: the size of the label's text
//   4  its row of the paint table, its tile's zoom, how far it leant, and whether it stays upright
// Quads follow the records, with three texels each, as symbol-data.ts describes.
#define sizeLimits own(0).xy
#define zoomSinceWritten own(0).z
#define fadeSinceWritten own(0).w
#define translations own(1)
#define groundAxes mat2(own(2))
#define turnSinceWritten own(3).x
#define allowsCrisp own(3).y
#define ignoresPerspective own(3).z

// The atlas position, and what the edges' softness is multiplied by.
out vec3 v_texel;
flat out vec4 v_fill;
flat out vec4 v_halo;
// The softness of the outline and of the halo, the field's value at the halo's edge, and the quad's flags.
flat out vec4 v_edges;

// A label lies in a plane: the ground, in world pixels, or the screen, in pixels from its middle with y down.
bool isOnGround;
float height;

float sizeOf(uvec4 texel, float limit) {
  vec4 size = uintBitsToFloat(texel);
  return min(limit, mix(size.x, size.y, clamp(size.z + size.w * zoomSinceWritten, 0.0, 1.0)));
}

// From a point of the plane to where a place of the world lies in it. A place behind the eye is very far that way.
vec2 toward(vec2 from, vec2 world) {
  if (isOnGround) return world - from;
  vec4 clip = project(world, height);
  return (clip.xy * vec2(0.5, -0.5) * frame.viewSize - from * clip.w) / max(clip.w, 0.01);
}

vec2 rightOf(vec2 direction) {
  return vec2(-direction.y, direction.x);
}

// Moves `place` from the anchor by `offset`: along the line, and to its right. Gives the line's direction there.
// Past the line's end it goes straight on, until placement hides the label.
vec2 walk(inout vec2 place, vec2 anchor, uvec4 line, vec2 offset, bool isForward) {
  float sense = isForward ? 1.0 : -1.0;
  int point = int(line.x) + int(isForward);
  int pointsLeft = isForward ? int(line.y >> 16) : int(line.y & 65535u) + 1;
  float unit = uintBitsToFloat(line.w) * frame.mapScale;
  float distanceLeft = abs(offset.x);
  float aside = offset.y * sense;
  vec2 corner = place;
  vec2 direction = vec2(0.0);
  // Each turn of the loop finds the next segment, and with it the end of the one before, which a mitre may move.
  for (; pointsLeft > 0; pointsLeft--, point += int(sense)) {
    vec2 segment = toward(corner, anchor + (signedPair(heapWord(point)) - signedPair(line.z)) * unit);
    if (dot(segment, segment) < 1e-5) continue;
    vec2 onward = normalize(segment);
    float agreement = 1.0 + dot(direction, onward);
    vec2 bend = corner + rightOf(agreement > 1e-5 ? (direction + onward) / agreement : direction) * aside;
    if (direction != vec2(0.0)) {
      float span = distance(place, bend);
      if (span > distanceLeft) {
        place = mix(place, bend, distanceLeft / span);
        return direction * sense;
      }
      distanceLeft -= span;
    }
    place = bend;
    corner += segment;
    direction = onward;
  }
  place += direction * distanceLeft;
  return direction * sense;
}

void main() {
  int quad = int(u_layer[0].y) + 3 * (gl_VertexID >> 2);
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  vec4 sides = uintBitsToFloat(heapTexel(quad));
  uvec4 more = heapTexel(quad + 1);
  uvec4 source = heapTexel(quad + 2);
  int record = int(u_layer[0].x) + int(source.w >> 6);
  vec4 spot = uintBitsToFloat(heapTexel(record));
  uvec4 traits = heapTexel(record + 2);
  uvec4 line = heapTexel(record + 3);
  uvec4 rest = heapTexel(record + 4);
#if PAINT_WORDS > 0
  paintAddress = int(rest.x);
  tileZoom = uintBitsToFloat(rest.y);
#endif
  bool isText = (traits.x & 1u) != 0u;
  bool rotatesWithMap = (traits.x & 8u) != 0u;
  isOnGround = (traits.x & 16u) != 0u;
  height = spot.z * frame.pixelsPerMeter;

  vec2 anchor = mapToWorld(spot.xy) + (isText ? translations.xy : translations.zw);
  float depth = project(anchor, height).w;
  float perspective = 0.5 + 0.5 * frame.cameraDistance / depth;
  float size = sizeOf(heapTexel(record + 1), isText ? sizeLimits.x : sizeLimits.y) * styleScale(anchor);
  // On screen, labels shrink with distance half as much as the map. On the ground, they grow to the same end.
  float growth = clamp(isOnGround ? 0.5 + 0.5 * depth / frame.cameraDistance : perspective, 0.0, 4.0);
  float scale = size * mix(growth, 1.0, ignoresPerspective) / (isText ? 24.0 : 1.0);

  vec2 place = toward(vec2(0.0), anchor);
  vec2 offset = uintBitsToFloat(traits.zw);
  // Distances within a label follow the perspective at its feature, wherever the layer is translated to.
  float spread = 0.5 + 0.5 * frame.cameraDistance / project(mapToWorld(spot.xy), height).w;
  mat2 axes = isOnGround && !rotatesWithMap ? groundAxes : mat2(1.0);
  if ((traits.x & 4u) != 0u) {
    // Placement chose the way round. A label that the camera has since turned over does not wait for the next.
    bool isOver = rest.w != 0u && cos(uintBitsToFloat(rest.z) - turnSinceWritten) < -0.01;
    float way = ((traits.x & 64u) != 0u) != isOver ? -1.0 : 1.0;
    offset.x += isText ? way * uintBitsToFloat(more.z) : 0.0;
    offset *= size / 24.0 * (isOnGround ? 1.0 / spread : spread);
    vec2 direction = way * walk(place, anchor, line, offset, offset.x > 0.0 || (offset.x == 0.0 && way < 0.0));
    if ((traits.x & 128u) != 0u) axes = mat2(direction, rightOf(direction));
  } else {
    if (rotatesWithMap && !isOnGround) {
      vec4 east = frame.worldToClip[0];
      vec2 direction = normalize(east.xy * vec2(0.5, -0.5) * frame.viewSize - place * east.w);
      axes = mat2(direction, rightOf(direction));
    }
    place += axes * offset * sizeOf(line, sizeLimits.x) * styleScale(anchor) * (isOnGround ? spread : perspective);
    if ((traits.x & 32u) != 0u) axes = mat2(axes[1], -axes[0]);
  }

  vec2 reach = sides.xy + sides.zw * corner.x + uintBitsToFloat(more.xy) * corner.y;
  reach *= max(unsignedPair(traits.y) / 256.0, scale);
  if (!isText) reach += mix(signedPair(more.z), signedPair(more.w), corner) / 16.0;
  place += axes * reach;
  gl_Position = isOnGround ? project(place, height) : vec4(place * vec2(2.0, -2.0) / frame.viewSize, 0.0, 1.0);

  float fadeLeft = max(0.0, spot.w - fadeSinceWritten);
  float opacity = (isText ? textOpacity() : iconOpacity()) * ((traits.x & 2u) != 0u ? 1.0 - fadeLeft : fadeLeft);
  vec4 color = (source.w & 8u) != 0u ? unpackBytes(more.w) : isText ? textColor() : iconColor();
  if ((source.w & 2u) == 0u) color = vec4(1.0);
  v_fill = (source.w & 16u) != 0u ? color * opacity : vec4(0.0);
  v_halo = (source.w & 32u) != 0u ? (isText ? textHaloColor() : iconHaloColor()) * opacity : vec4(0.0);

  // The field falls by an eighth for each unit, from three quarters at the outline.
  float softness = 0.105 / frame.pixelRatio;
  float blur = 1.19 / 8.0 * (isText ? textHaloBlur() : iconHaloBlur());
  float haloWidth = isText ? textHaloWidth() : iconHaloWidth();
  bool isCrisp = allowsCrisp > 0.0 && !isOnGround && (isText || size == 1.0);
  v_edges = vec4(softness / scale, (softness + blur) / scale, 0.75 - haloWidth / scale / 8.0, source.w & (isCrisp ? 7u : 3u));

  Image image = imageAt(int(source.z));
  v_texel.xy = image.rect.xy + mix(signedPair(source.x), signedPair(source.y), corner);
  v_texel.z = isOnGround ? gl_Position.w / (cos(frame.pitch) * frame.cameraDistance) : 1.0;
  if (opacity < 0.1 || depth <= 0.0 || image.rect.z == 0.0) gl_Position = NOWHERE;
}
