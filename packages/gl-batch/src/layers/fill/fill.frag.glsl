flat in vec4 v_box;
flat in vec4 v_color;
#ifdef OUTLINE
in vec2 v_pixel;
#endif
#ifdef PATTERNED
flat in vec4 v_rect;
flat in float v_isSdf;
in vec2 v_phase;
#endif

void main() {
  fragColor = v_color;
#ifdef PATTERNED
  vec4 texel = samplePattern(v_rect, v_phase);
  // A distance field's edge is at three quarters.
  float softness = max(0.5 * fwidth(texel.a), 1.0 / 4080.0);
  fragColor *= v_isSdf > 0.0 ? vec4(smoothstep(-softness, softness, texel.a - 0.75)) : texel;
#endif
#ifdef OUTLINE
  fragColor *= 1.0 - smoothstep(0.0, 1.0, distance(v_pixel, gl_FragCoord.xy));
#endif
  if (isOutside(v_box)) discard;
}
