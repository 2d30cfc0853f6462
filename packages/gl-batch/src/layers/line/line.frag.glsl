flat in vec4 v_box;
flat in vec4 v_color;
flat in vec3 v_profile;
in vec3 v_across;
#if defined(HAS_pattern) || defined(HAS_dashes)
flat in vec4 v_rect;
flat in float v_dashSoftness;
in float v_phase;
#endif
#ifdef GRADIENT
flat in vec4 v_ramp;
in float v_progress;
#endif

void main() {
  float fromMiddle = length(v_across.xy) * v_profile.x;
  float softness = v_profile.z * v_across.z;
  float withinEdges = min(v_profile.x - fromMiddle, fromMiddle - v_profile.y + softness);
  fragColor = v_color * clamp(withinEdges / softness, 0.0, 1.0);

#if defined(HAS_pattern) || defined(HAS_dashes)
  vec2 place = vec2(fract(v_phase), 0.5 + 0.5 * v_across.y);
#endif
#ifdef HAS_pattern
  // The image's border is part of the picture, as the fringe is part of the line.
  fragColor *= sampleImages(v_rect.xy - 1.0 + clamp(place * (v_rect.zw + 2.0), vec2(0.5), v_rect.zw + 1.5));
#endif
#ifdef HAS_dashes
  float intoDash = sampleImages(v_rect.xy + vec2(0.0, 0.5) + place * (v_rect.zw - vec2(0.0, 1.0))).a - 0.5;
  fragColor *= smoothstep(-v_dashSoftness, v_dashSoftness, intoDash);
#endif

#ifdef GRADIENT
  float texel = clamp(v_progress, 0.0, 1.0) * v_ramp.z;
#ifdef STEPPED
  texel = floor(texel) + 0.5;
#endif
  fragColor *= sampleImages(v_ramp.xy + vec2(texel, 0.5));
#endif
  if (isOutside(v_box)) discard;
}
