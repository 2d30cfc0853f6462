flat out vec4 v_box;
flat out vec4 v_color;
flat out vec3 v_profile; // from the middle to the outer edge and to the gap's edge, and the edges' softness
out vec3 v_across; // the place in the ribbon, forward and sideways, and how much the view squeezes it
#if defined(HAS_pattern) || defined(HAS_dashes)
flat out vec4 v_rect;
flat out float v_dashSoftness;
out float v_phase;
#endif
#ifdef GRADIENT
flat out vec4 v_ramp;
out float v_progress;
#endif

// serialize-ribbon.ts has the layout of a vertex.
const float STEPS = 63.0;

void main() {
  findTile();
  uvec2 vertex = heapPair(vertexAddress + 2 * gl_VertexID);
  vec2 world = mapToWorld(tileToMap(vec2(ivec2(vertex.x << 17, vertex.x << 1) >> 17))) + translation();
  float side = float(vertex.x >> 14 & 2u) - 1.0;
  vec4 vectors = vec4(ivec4(vertex.y << 24, vertex.y << 16, vertex.y << 8, vertex.y) >> 24) / STEPS;
  vec2 reach = (vertex.y & 255u) == 128u ? vectors.zw * (float(vertex.y >> 8 & 255u) * side / -16.0) : vectors.xy;
  float scale = styleScale(world);

  // Each edge gets half a device pixel more, to fade in.
  float fringe = 0.5 / frame.pixelRatio;
  float stroke = width() * scale;
  float halfGap = 0.5 * gapWidth() * scale;
  float inner = halfGap > 0.0 ? halfGap + fringe : 0.0;
  float outer = (halfGap > 0.0 ? halfGap + stroke : 0.5 * stroke) + (stroke == 0.0 ? 0.0 : fringe);

  float sideways = offset() * scale;
  world += sideways * vectors.zw;
#ifdef READS_EXTRAS
  vec2 extras = uintBitsToFloat(heapPair(extrasAddress + 2 * gl_VertexID));
  float travelled = extras.x;
#endif

  gl_Position = project(world + outer * reach, 0.0);
  vec2 reachOnScreen = mat2(frame.worldToClip) * reach * frame.viewSize * 0.5 / gl_Position.w;
  v_across = vec3(vertex.x >> 31, side, length(reach) / length(reachOnScreen));
  v_profile = vec3(outer, inner, blur() * scale + 2.0 * fringe);
  v_box = tileBox();
#if defined(HAS_pattern) || defined(GRADIENT)
  v_color = vec4(opacity());
#else
  v_color = color() * opacity();
#endif

#ifdef HAS_pattern
  Image image = pattern();
  v_phase = travelled * tileUnit / (steppedWidth() * scale) * image.rect.w / image.rect.z;
#endif
#ifdef HAS_dashes
  Image image = dashes();
  float period = image.rect.z / image.pixelRatio * steppedWidth() * scale;
  v_phase = (travelled * tileUnit + sideways * extras.y / frame.mapScale) / period;
  v_dashSoftness = 2.0 * fringe / period;
#endif
#if defined(HAS_pattern) || defined(HAS_dashes)
  v_rect = image.rect;
  if (image.rect.z == 0.0) gl_Position = NOWHERE;
#endif

#ifdef GRADIENT
  uvec4 ramp = tileOwn();
  vec2 span = uintBitsToFloat(ramp.yz);
  v_ramp = imageAt(int(ramp.x)).rect;
  v_progress = (travelled - span.x) / (span.y - span.x);
#endif
}
