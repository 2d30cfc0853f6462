// The host's own drawing: a triangle that points at a pixel.
const VERTEX = `#version 300 es
uniform vec2 tip, screen;
const vec2 corners[3] = vec2[](vec2(0, 0), vec2(16, -40), vec2(-16, -40));
void main() {
  gl_Position = vec4(((tip + corners[gl_VertexID]) / screen * 2.0 - 1.0) * vec2(1, -1), 0, 1);
}`;

const FRAGMENT = `#version 300 es
out lowp vec4 color;
void main() {
  color = vec4(214, 51, 108, 255) / 255.0;
}`;

export function createMarker(gl) {
  const program = gl.createProgram();
  for (const [type, source] of Object.entries({ VERTEX_SHADER: VERTEX, FRAGMENT_SHADER: FRAGMENT })) {
    const shader = gl.createShader(gl[type]);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  const [tip, screen] = ['tip', 'screen'].map((name) => gl.getUniformLocation(program, name));

  // The context is shared, so each side sets the state that it relies on.
  return (pixel) => {
    gl.useProgram(program);
    gl.disable(gl.DEPTH_TEST);
    gl.uniform2fv(tip, pixel);
    gl.uniform2f(screen, innerWidth, innerHeight);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };
}
