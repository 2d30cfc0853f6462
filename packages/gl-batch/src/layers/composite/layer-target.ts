import { UNITS, type Target } from '../../gpu/gl-state.js';
import { OffscreenTarget } from '../../gpu/offscreen-target.js';

/** Where one layer at a time is drawn by itself, and a copy of what it will be blended with. */
export class LayerTarget extends OffscreenTarget {
  #backdrop?: { texture: WebGLTexture; buffer: WebGLFramebuffer | null };

  override get bytes(): number {
    return super.bytes * (this.#backdrop ? 2 : 1);
  }

  /** Binds a copy of the target as `u_second`, since a shader cannot read the picture that it draws to. */
  copyBackdrop(target: Target): void {
    const { gl, state } = this.gpu;
    const { width, height } = this;
    if (!this.#backdrop || !this.#backdrop.buffer !== !target.buffer) this.#allocateBackdrop(target);
    const { texture, buffer } = this.#backdrop!;
    state.editTexture(UNITS.u_second, texture);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target.buffer);
    // Only a blit reads a multisampled framebuffer, and only a copy reads every kind of canvas.
    if (!buffer) return gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, buffer);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }

  override destroy(): void {
    super.destroy();
    this.#freeBackdrop();
  }

  #allocateBackdrop(target: Target): void {
    const { gl, state } = this.gpu;
    this.#freeBackdrop();
    const format = target.buffer || gl.getContextAttributes()?.alpha ? gl.RGBA8 : gl.RGB8;
    const texture = state.createTexture(UNITS.u_second, format, this.width, this.height, gl.NEAREST);
    const buffer = target.buffer && gl.createFramebuffer();
    this.#backdrop = { texture, buffer };
    if (!buffer) return;
    gl.bindFramebuffer(gl.FRAMEBUFFER, buffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  }

  #freeBackdrop(): void {
    this.gpu.gl.deleteTexture(this.#backdrop?.texture ?? null);
    this.gpu.gl.deleteFramebuffer(this.#backdrop?.buffer ?? null);
    this.#backdrop = undefined;
  }
}
