// The glyph atlas.
uniform mediump sampler2D u_first;

in vec3 v_texel;
flat in vec4 v_fill;
flat in vec4 v_halo;
flat in vec4 v_edges;

void main() {
  int flags = int(v_edges.w);
  float field;
  if ((flags & 1) == 0) {
    field = textureLod(u_first, v_texel.xy / vec2(textureSize(u_first, 0)), 0.0).r;
  } else {
    // An icon on a half pixel puts every pixel on a texel's edge. The nudge sends them all the same way.
    vec2 position = (flags & 4) != 0 ? floor(v_texel.xy - 0.001) + 0.5 : v_texel.xy;
    vec4 texel = textureLod(u_images, position / vec2(textureSize(u_images, 0)), 0.0);
    fragColor = texel * v_fill.a;
    field = texel.a;
  }
  if ((flags & 2) != 0) {
    // The halo is a ring, so that it does not show through a fill that is not opaque.
    vec3 softness = v_edges.xyy * v_texel.z;
    vec3 edges = vec3(0.75, v_edges.z, 0.75 + softness.z);
    vec3 inside = smoothstep(edges - softness, edges + softness, vec3(field));
    vec4 fill = v_fill * inside.x;
    fragColor = fill + v_halo * ((1.0 - fill.a) * min(inside.y, 1.0 - inside.z));
  }
}
