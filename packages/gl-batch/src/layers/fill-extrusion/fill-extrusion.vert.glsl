flat out vec4 v_box;
out vec2 v_map;
out vec4 v_color;
#ifdef PATTERNED
flat out vec4 v_rect;
out vec2 v_phase;
#endif

// As the painter writes them.
#define TO_LIGHT own(0).xyz
#define INTENSITY own(0).w
#define LIGHT_COLOR own(1).rgb
#define HAS_GRADIENT (own(1).w > 0.0)

void main() {
  findTile();
  uvec2 words = heapPair(vertexAddress + 2 * gl_VertexID);
  float top = float(words.y & 1u);
  bool isRoof = (words.y & 2u) != 0u;
  vec2 meters = max(vec2(base(), height()), 0.0);
  float level = top > 0.0 ? meters.y : meters.x;
  v_map = tileToMap(signedPair(words.x));
  v_box = tileBox();
  gl_Position = project(mapToWorld(v_map) + translation(), level * frame.pixelsPerMeter);

  // A little ambient light keeps the faces of a black building apart.
  vec3 surface = color().rgb + 0.03;
  float luminance = dot(color().rgb, vec3(0.2126, 0.7152, 0.0722));
#ifdef PATTERNED
  Image image = pattern();
  v_rect = image.rect;
  // Up a wall, a pattern counts a metre as one 2^25th of the world's width.
  float rise = level * frame.worldSize / frame.mapScale / 33554432.0;
  v_phase = patternPhase(image, isRoof ? v_map : tileToMap(vec2(words.y >> 16, 0.0)) - vec2(0.0, rise));
  if (image.rect.z == 0.0) gl_Position = NOWHERE;
  surface = vec3(1.0);
  luminance = 0.5;
#endif

  float heading = float(words.y & 0xfffcu) * (6.2831853 / 65536.0);
  float facing = isRoof ? TO_LIGHT.z : dot(TO_LIGHT.xy, vec2(sin(heading), -cos(heading)));
  // Strong light deepens the shade, and lifts the lit faces of dark surfaces.
  float brightness = mix(1.0 - INTENSITY, 1.0 + max(INTENSITY - luminance, 0.0), clamp(facing, 0.0, 1.0));
  if (!isRoof && HAS_GRADIENT) {
    brightness *= clamp((meters.x + top) * sqrt(meters.y / 150.0), 0.98 - 0.28 * INTENSITY, 1.0);
  }
  // Shadows take the hue opposite to the light's.
  vec3 lit = clamp(surface * brightness * LIGHT_COLOR, 0.3 - 0.3 * LIGHT_COLOR, vec3(1.0));
  v_color = vec4(lit, 1.0) * min(opacity(), 1.0);
  // An invisible building must not hide others.
  if (!(v_color.a > 0.0)) gl_Position = NOWHERE;
}
