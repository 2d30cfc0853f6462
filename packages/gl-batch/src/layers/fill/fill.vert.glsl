flat out vec4 v_box;
flat out vec4 v_color;
#ifdef OUTLINE
out vec2 v_pixel;
#endif
#ifdef PATTERNED
flat out vec4 v_rect;
flat out float v_isSdf;
out vec2 v_phase;
#endif

void main() {
  findTile();
  vec2 map = tileToMap(signedPair(heapWord(vertexAddress + gl_VertexID)));
  gl_Position = project(mapToWorld(map) + translation(), 0.0);
  v_box = tileBox();

#if defined(OUTLINE) && defined(HAS_outlineColor)
  v_color = outlineColor() * opacity();
#else
  v_color = color() * opacity();
#endif

#ifdef OUTLINE
  v_pixel = (gl_Position.xy / gl_Position.w * 0.5 + 0.5) * frame.targetSize;
#endif

#ifdef PATTERNED
  Image image = pattern();
  if (image.rect.z == 0.0) gl_Position = NOWHERE;
  if (!image.isSdf) v_color = vec4(opacity());
  v_rect = image.rect;
  v_isSdf = float(image.isSdf);
  v_phase = patternPhase(image, map);
#endif
}
