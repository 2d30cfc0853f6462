// There are no attributes. A vertex finds its tile by the draw's id, and itself in the heap by its own.
uniform highp usampler2D u_heap;

uvec4 heapTexel(int texel) {
  return texelFetch(u_heap, ivec2(texel & 2047, texel >> 11), 0);
}

uint heapWord(int address) {
  return heapTexel(address >> 2)[address & 3];
}

uvec2 heapPair(int address) {
  uvec4 texel = heapTexel(address >> 2);
  return (address & 2) == 0 ? texel.xy : texel.zw;
}

vec2 signedPair(uint word) {
  return vec2(ivec2(word << 16, word) >> 16);
}

vec2 unsignedPair(uint word) {
  return vec2(word & 65535u, word >> 16);
}

vec4 unpackBytes(uint word) {
  return vec4(uvec4(word, word >> 8, word >> 16, word >> 24) & 255u) / 255.0;
}

// This vertex's row of the tile table, as draw-list.ts writes it.
int tileRow;
vec2 tileOrigin; // map pixels
float tileUnit; // map pixels in a tile unit
int vertexAddress;
#ifdef READS_TILE
int extrasAddress;
float tileZoom;
int featureRow;
int paintAddress;
#endif

void findTile() {
  tileRow = int(u_layer[0].x) + 4 * DRAW_ID;
  uvec4 place = heapTexel(tileRow);
  tileOrigin = uintBitsToFloat(place.xy);
  tileUnit = uintBitsToFloat(place.z);
  vertexAddress = int(place.w);
#ifdef READS_TILE
  uvec4 more = heapTexel(tileRow + 2);
  extrasAddress = int(more.x);
  tileZoom = uintBitsToFloat(more.w);
#if PAINT_WORDS > 0
  featureRow = int(heapWord(int(more.y) + gl_VertexID));
  paintAddress = int(more.z) + PAINT_WORDS * featureRow;
#endif
#endif
}

// The part of the map that this row fills: left, top, right and bottom in map pixels.
vec4 tileBox() {
  return uintBitsToFloat(heapTexel(tileRow + 1));
}

// The four words that the layer type put in this row.
uvec4 tileOwn() {
  return heapTexel(tileRow + 3);
}

vec2 tileToMap(vec2 position) {
  return tileOrigin + position * tileUnit;
}

vec2 mapToWorld(vec2 position) {
  return position * frame.mapScale + frame.anchorInWorld;
}

// The layer's `*-translate`, in world pixels.
vec2 translation() {
  return u_layer[0].zw;
}

// The one step from the world to the screen.
vec4 project(vec2 world, float height) {
  return frame.worldToClip * vec4(world, height, 1.0);
}

// A position that no triangle survives.
const vec4 NOWHERE = vec4(2.0, 2.0, 2.0, 1.0);

// What the style's lengths are multiplied by at a place.
float styleScale(vec2 world) {
#ifdef PROJ_SCALE
  return cosh(6.2831853 * (0.5 - frame.centerY - world.y / frame.worldSize)) / frame.cameraScale;
#else
  return 1.0;
#endif
}

struct Image {
  vec4 rect; // x, y, width and height in atlas pixels, all 0 while the image is missing
  float pixelRatio;
  bool isSdf;
};

Image imageAt(int texel) {
  uvec4 entry = heapTexel(texel);
  return Image(vec4(unsignedPair(entry.x), unsignedPair(entry.y)), uintBitsToFloat(entry.z), entry.w != 0u);
}

// How many times a pattern has repeated at a map position, apart from a whole number.
vec2 patternPhase(Image image, vec2 position) {
  vec2 size = image.rect.zw / image.pixelRatio;
  return (mod(mod(frame.anchorTile, size) * 512.0, size) + position) / size;
}

#if PAINT_WORDS > 0
// `blend` holds the factor for a tile of a lower zoom, and for one of this zoom.
float zoomBlend(vec2 blend) {
  float behind = floor(frame.styleZoom) - tileZoom;
  return behind > 0.0 ? blend.x : behind == 0.0 ? blend.y : 0.0;
}

float featureNumber(int offset, vec2 blend) {
  vec2 ends = uintBitsToFloat(heapPair(paintAddress + offset));
  return mix(ends.x, ends.y, zoomBlend(blend));
}

vec4 featureColor(int offset, vec2 blend) {
  uvec2 ends = heapPair(paintAddress + offset);
  return mix(unpackBytes(ends.x), unpackBytes(ends.y), zoomBlend(blend));
}
#endif
