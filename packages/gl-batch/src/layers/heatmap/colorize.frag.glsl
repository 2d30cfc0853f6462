uniform mediump sampler2D u_first;
in vec2 v_place;
flat in vec4 v_ramp;

void main() {
  float density = texture(u_first, v_place).r;
  // Written so that a sum that has overflowed counts as dense.
  fragColor = sampleImages(v_ramp.xy + v_ramp.zw * vec2(density < 1.0 ? density : 1.0, 0.5)) * u_layer[0].y;
}
