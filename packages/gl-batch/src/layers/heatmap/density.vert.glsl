out vec2 v_offset; // from the point, in standard deviations
flat out float v_peak;

// A sixteenth of one step of the colour ramp.
const float NEGLIGIBLE = 1.0 / 4080.0;

// Each point adds a normal distribution, with three standard deviations in its radius.
void main() {
  vec2 world;
  bool isOurs = findPoint(world);
  v_peak = weight() * intensity() * inversesqrt(6.2831853);
  // The quad ends where the bell has become negligible.
  v_offset = quadCorner() * sqrt(2.0 * log(v_peak / NEGLIGIBLE));
  float deviation = radius() * styleScale(world) / 3.0;
  gl_Position = isOurs && v_peak > NEGLIGIBLE ? project(world + v_offset * deviation, 0.0) : NOWHERE;
}
