uniform mediump sampler2D u_first;
in vec2 v_place;

void main() {
  fragColor = texture(u_first, v_place);
}
