in vec2 v_offset;
flat in vec3 v_shape;
flat in vec4 v_fill;
flat in vec4 v_stroke;

void main() {
  // How much of the fill's disc, and of the whole one, covers this pixel. Both fade inside their radius.
  vec2 cover = smoothstep(0.0, v_shape.z, v_shape.xy - length(v_offset));
  fragColor = mix(v_stroke, v_fill, cover.x) * cover.y;
}
