out vec4 fragColor;

// Every tile works out the same map position for a pixel, bit for bit, so neighbours leave no seam and no overlap.
bool isOutside(vec4 box) {
  vec3 map = frame.fragmentToMap * vec3(gl_FragCoord.xy, 1.0);
  vec4 edges = box * map.z;
  return any(lessThan(map.xy, edges.xy)) || any(greaterThanEqual(map.xy, edges.zw));
}

// `position` is in atlas pixels.
vec4 sampleImages(vec2 position) {
  return texture(u_images, position / vec2(textureSize(u_images, 0)));
}

vec4 samplePattern(vec4 rect, vec2 phase) {
  return sampleImages(rect.xy + fract(phase) * rect.zw);
}
