uniform highp sampler2DArray u_first;
uniform highp usampler2D u_heap;
in vec4 v_sample; // the place in the texture, and last its width
flat in vec4 v_box;
flat in vec4 v_details;

// own(0) holds the first texel of the stops, the index of the last, and whether to blend heights.
uvec4 stopAt(int index) {
  int texel = int(own(0).x) + index;
  return texelFetch(u_heap, ivec2(texel & 2047, texel >> 11), 0);
}

vec4 colorOf(uint word) {
  return vec4(uvec4(word, word >> 8, word >> 16, word >> 24) & 255u) / 255.0;
}

float heightAt(vec2 texel) {
  return texelFetch(u_first, ivec3(texel, v_details.x), 0).x;
}

void main() {
  // Not every GPU filters floats.
  vec2 place = v_sample.xy * v_sample.w - 0.5;
  vec2 first = floor(place);
  vec2 share = own(0).z > 0.0 ? place - first : step(0.5, place - first);
  vec2 north = vec2(heightAt(first), heightAt(first + vec2(1, 0)));
  vec2 south = vec2(heightAt(first + vec2(0, 1)), heightAt(first + 1.0));
  vec2 row = north + (south - north) * share.y;
  float height = row.x + (row.y - row.x) * share.x;

  int low = 0;
  for (int high = int(own(0).y); low < high;) {
    int middle = (low + high + 1) / 2;
    if (uintBitsToFloat(stopAt(middle).x) <= height) low = middle;
    else high = middle - 1;
  }
  uvec4 band = stopAt(low);
  vec2 ramp = uintBitsToFloat(band.xy);
  fragColor = u_layer[1].x * mix(colorOf(band.z), colorOf(band.w), clamp((height - ramp.x) * ramp.y, 0.0, 1.0));
  if (isOutside(v_box)) discard;
}
