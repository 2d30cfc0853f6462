out vec4 v_sample;
flat out vec4 v_box;
flat out vec4 v_details;

vec4 heapVector(int texel) {
  return uintBitsToFloat(heapTexel(texel));
}

// Six vertices for each quad of the table that quad-list.ts writes.
void main() {
  int quad = int(u_layer[0].x) + 10 * (gl_VertexID / 6);
  int vertex = gl_VertexID % 6;
  int corner = quad + 2 + 2 * (vertex < 3 ? vertex : vertex - 2);
  vec4 place = heapVector(corner);
  // The weight moves no corner. It foreshortens what is interpolated between them.
  gl_Position = project(mapToWorld(place.xy) + translation(), 0.0) * place.z;
  v_sample = heapVector(corner + 1);
  v_box = heapVector(quad) + translation().xyxy / frame.mapScale;
  v_details = heapVector(quad + 1);
}
