in vec2 v_offset;
flat in float v_peak;

void main() {
  fragColor = vec4(v_peak * exp(-0.5 * dot(v_offset, v_offset)));
}
