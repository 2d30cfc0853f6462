out vec2 v_place;
flat out vec4 v_ramp;

// One triangle that covers the view. u_layer[0] is the ramp's address and the layer's opacity.
void main() {
  v_ramp = imageAt(int(u_layer[0].x)).rect;
  v_place = vec2(gl_VertexID & 2, gl_VertexID << 1 & 2);
  gl_Position = v_ramp.z > 0.0 ? vec4(2.0 * v_place - 1.0, 0.0, 1.0) : NOWHERE;
}
