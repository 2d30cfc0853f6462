precision highp float;
precision highp int;

// Three spaces lie between a tile and the screen:
//   map    pixels at the whole zoom below the camera's, from an anchor near the camera. Tile tables hold these.
//   world  pixels at the camera's zoom, from the centre of the view: x east, y south, z up
//   clip   whose w is the depth in pixels
// frame.ts writes this block.
layout(std140) uniform Frame {
  mat4 worldToClip;
  mat3 fragmentToMap;
  vec2 anchorInWorld;
  float mapScale; // world pixels in a map pixel
  float pixelRatio;
  vec2 viewSize; // CSS pixels
  vec2 targetSize; // device pixels
  vec2 anchorTile; // the anchor, in 512 map pixels from the world's corner
  float styleZoom;
  float cameraDistance;
  float bearing; // radians, as are pitch and roll
  float pitch;
  float roll;
  float pixelsPerMeter;
  float centerY; // Mercator
  float worldSize;
  float cameraScale;
} frame;

// [0] is the draw's tile table and the layer's translation. Channels follow, and then the layer type's own values.
uniform vec4 u_layer[SLOTS];
#define own(index) u_layer[OWN + index]

uniform mediump sampler2D u_images;
