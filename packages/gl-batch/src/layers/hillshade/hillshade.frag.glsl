uniform mediump sampler2DArray u_first;
in vec4 v_sample; // the place in the texture, and the latitude
flat in vec4 v_box;
flat in vec4 v_details;

// The channels, in the painter's order. own(light) is its bearing as east and north, and its altitude's cosine and sine.
#define EXAGGERATION u_layer[1].x
#define LIGHTS u_layer[2].x
#define ACCENT u_layer[3]
#define SHADOW(light) u_layer[4 + 2 * light]
#define HIGHLIGHT(light) u_layer[5 + 2 * light]

const float RIGHT_ANGLE = 1.5707963;

// The highlight where the ground falls towards the light, the shadow where it falls away, and a mix between.
vec4 colorByAspect(vec2 fall) {
  vec2 light = own(0).xy;
  float away = atan(abs(fall.x * light.y - fall.y * light.x), dot(fall, light) + 1e-9);
  return mix(HIGHLIGHT(0), SHADOW(0), 0.5 * away / RIGHT_ANGLE);
}

// Lambert's law.
float brightness(vec2 fall, vec4 light) {
  return clamp(dot(normalize(vec3(fall, 1.0)), vec3(light.xy * light.z, light.w)), 0.0, 1.0);
}

void main() {
  vec2 rise = texture(u_first, vec3(v_sample.xy, v_details.x)).xy - 128.0 / 255.0;
  // East and north. Mercator stretches the ground by the latitude's secant, which flattens its slopes.
  vec2 fall = rise * vec2(-8.0, 8.0) / cos(v_sample.z);

#ifdef STANDARD
  float steepness = atan(0.625 * length(fall));
  float curve = log2(1.875 - 1.75 * EXAGGERATION);
  if (abs(curve) > 1e-3) steepness = RIGHT_ANGLE * (exp2(curve * steepness) - 1.0) / (exp2(curve * RIGHT_ANGLE) - 1.0);
  float strength = min(2.0 * EXAGGERATION, 1.0);
  fragColor = colorByAspect(fall) * strength * sin(steepness);
  fragColor += ACCENT * strength * (1.0 - cos(steepness)) * (1.0 - fragColor.a);
#else
  fall *= 2.0 * EXAGGERATION;
  float steepness = atan(length(fall)) / RIGHT_ANGLE;
#if defined(IGOR)
  fragColor = steepness * colorByAspect(fall);
#elif defined(COMBINED)
  fragColor = steepness * mix(HIGHLIGHT(0), SHADOW(0), acos(brightness(fall, own(0))) / RIGHT_ANGLE);
#else
  fragColor = vec4(0.0);
  for (int light = 0; light < SLOTS - OWN; light++) {
    float lit = 2.0 * brightness(fall, own(light)) - 1.0;
    if (float(light) < LIGHTS) fragColor += (lit > 0.0 ? HIGHLIGHT(light) : -SHADOW(light)) * lit / LIGHTS;
  }
#endif
#endif
  if (isOutside(v_box)) discard;
}
