flat in vec4 v_box;
in vec2 v_map;
in vec4 v_color;
#ifdef PATTERNED
flat in vec4 v_rect;
in vec2 v_phase;
#endif

void main() {
  fragColor = v_color;
#ifdef PATTERNED
  fragColor *= samplePattern(v_rect, v_phase);
#endif
  // A building belongs to the box that it stands in, wherever it shows on screen.
  if (any(lessThan(v_map, v_box.xy)) || any(greaterThan(v_map, v_box.zw))) discard;
}
