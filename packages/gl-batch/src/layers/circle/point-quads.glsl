// This vertex's corner of its quad, from -1 to 1.
vec2 quadCorner() {
  return vec2(gl_VertexID << 1 & 2, gl_VertexID & 2) - 1.0;
}

// Finds the quad's centre in the world, and says whether this row is the one to draw it.
bool findPoint(out vec2 world) {
  findTile();
  vec2 map = tileToMap(signedPair(heapWord(vertexAddress + (gl_VertexID >> 2))));
  vec4 box = tileBox();
  world = mapToWorld(map) + translation();
  return all(greaterThanEqual(map, box.xy)) && all(lessThan(map, box.zw));
}
