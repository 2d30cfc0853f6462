uniform mediump sampler2D u_first; // the layer
uniform mediump sampler2D u_second; // what lies under it

#ifdef BLEND
// The parts of the blend functions in W3C's Compositing and Blending, for blend-modes.ts.
float least(vec3 color) {
  return min(color.r, min(color.g, color.b));
}

float spread(vec3 color) {
  return -least(-color) - least(color);
}

float luma(vec3 color) {
  return dot(color, vec3(0.3, 0.59, 0.11));
}

// The first colour's hue, with the second's saturation, as far as that fits at the third's luminosity.
vec3 combine(vec3 hue, vec3 saturation, vec3 luminosity) {
  float grey = luma(luminosity);
  vec3 tint = (hue - luma(hue)) * spread(saturation) / max(spread(hue), 1e-6) * step(1e-6, spread(hue));
  vec2 room = vec2(grey, 1.0 - grey) / max(-vec2(least(tint), least(-tint)), 1e-6);
  return grey + tint * least(vec3(room, 1.0));
}

vec3 hardLight(vec3 b, vec3 s) {
  return mix(2.0 * b * s, 1.0 - 2.0 * (1.0 - b) * (1.0 - s), step(0.5, s));
}

vec3 softLight(vec3 b, vec3 s) {
  vec3 lightest = mix(b * (4.0 + b * (16.0 * b - 12.0)), sqrt(b), step(0.25, b));
  return b + (2.0 * s - 1.0) * mix(b - b * b, lightest - b, step(0.5, s));
}

vec3 dodge(vec3 b, vec3 s) {
  return min(b / max(1.0 - s, 1e-4), 1.0);
}

vec3 straight(vec4 color) {
  return min(color.rgb / max(color.a, 1e-6), 1.0);
}
#endif

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  fragColor = texelFetch(u_first, pixel, 0);
#ifdef BLEND
  // Only the layer's colour changes here. GL then lays it over the backdrop, which so keeps its samples.
  vec4 backdrop = texelFetch(u_second, pixel, 0);
  vec3 b = straight(backdrop);
  vec3 s = straight(fragColor);
  fragColor.rgb = mix(s, BLEND, backdrop.a) * fragColor.a;
#endif
  fragColor *= u_layer[0].x;
}
