flat out vec4 v_color;
#ifdef HAS_pattern
flat out vec4 v_rect;
out vec2 v_phase;
#endif

// One quad on the ground, between the corners in own(0).
void main() {
  vec2 world = mix(own(0).xy, own(0).zw, vec2(gl_VertexID & 1, gl_VertexID >> 1));
  gl_Position = project(world, 0.0);
#ifdef HAS_pattern
  Image image = pattern();
  if (image.rect.z == 0.0) gl_Position = NOWHERE;
  v_rect = image.rect;
  v_phase = patternPhase(image, (world - frame.anchorInWorld) / frame.mapScale);
  v_color = vec4(opacity());
#else
  v_color = color() * opacity();
#endif
}
