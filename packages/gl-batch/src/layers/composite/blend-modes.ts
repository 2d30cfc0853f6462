/**
 * The modes that need to read the backdrop, as GLSL of its straight colour `b` and the layer's `s`.
 * GL's own blending does `normal`, `screen` and `plus-lighter`.
 */
export const BLEND_FUNCTIONS: Partial<Record<string, string>> = {
  multiply: 'b*s',
  darken: 'min(b,s)',
  lighten: 'max(b,s)',
  difference: 'abs(b-s)',
  exclusion: 'b+s-2.*b*s',
  overlay: 'hardLight(s,b)',
  'hard-light': 'hardLight(b,s)',
  'soft-light': 'softLight(b,s)',
  'color-dodge': 'dodge(b,s)',
  'color-burn': '1.-dodge(1.-b,1.-s)',
  hue: 'combine(s,b,b)',
  saturation: 'combine(b,s,b)',
  color: 'combine(s,s,b)',
  luminosity: 'combine(b,b,s)',
};
