flat in vec4 v_color;
#ifdef HAS_pattern
flat in vec4 v_rect;
in vec2 v_phase;
#endif

void main() {
  fragColor = v_color;
#ifdef HAS_pattern
  fragColor *= samplePattern(v_rect, v_phase);
#endif
}
