out vec2 v_offset; // from the centre, in the style's pixels
flat out vec3 v_shape; // the radius of the fill, that of the whole, and the width of their soft edges
flat out vec4 v_fill;
flat out vec4 v_stroke;

#define LIES_ON_MAP (own(0).x > 0.0)
#define SHRINKS_WITH_DISTANCE (own(0).y > 0.0)

void main() {
  vec2 world;
  bool isOurs = findPoint(world);
  float scale = styleScale(world);
  float inner = radius() * scale;
  float outer = inner + strokeWidth() * scale;
  v_offset = quadCorner() * outer;
  v_shape = vec3(inner, outer, max(blur() * outer, 1.0 / frame.pixelRatio));
  v_fill = color() * opacity();
  v_stroke = strokeWidth() < 0.01 ? v_fill : strokeColor() * strokeOpacity();

  vec4 center = project(world, 0.0);
  // In world pixels, which perspective shrinks.
  vec2 reach = v_offset * (SHRINKS_WITH_DISTANCE ? 1.0 : center.w / frame.cameraDistance);
  vec2 onScreen = reach * vec2(2.0, -2.0) * frame.cameraDistance / frame.viewSize;
  gl_Position = LIES_ON_MAP ? project(world + reach, 0.0) : center + vec4(onScreen, 0.0, 0.0);
  if (!(isOurs && outer > 0.0)) gl_Position = NOWHERE;
}
