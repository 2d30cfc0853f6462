uniform mediump sampler2DArray u_first;
in vec4 v_sample; // in the tile, and in the one that it replaces
flat in vec4 v_box;
flat in vec4 v_details; // the layers of both (-1 for none), and when the fade began

void main() {
  vec4 color = texture(u_first, vec3(v_sample.xy, v_details.x));
  float progress = (own(1).x - v_details.z) / own(1).y;
  if (progress < 1.0) {
    vec4 earlier = v_details.y < 0.0 ? vec4(0.0) : texture(u_first, vec3(v_sample.zw, v_details.y));
    color = mix(earlier, color, progress);
  }
  // All adjustments together are one affine map, which treats the three channels alike.
  color.rgb = own(0).x * color.rgb + own(0).y * color.gbr + own(0).z * color.brg + own(0).w * color.a;
  fragColor = color * own(1).z;
  if (isOutside(v_box)) discard;
}
