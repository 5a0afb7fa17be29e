import type { Canvas } from './canvas';
import type { Stream } from './stream';

/** Moves a stream down one row and draws what that changes. */
export type Motion = (stream: Stream, canvas: Canvas) => void;

/** The head writes characters that stay where they are, until the tail wipes them. */
export const leaveTrail: Motion = (stream, canvas) => {
  canvas.release(stream, stream.tail);
  stream.head++;
  canvas.claim(stream, stream.head);
  canvas.drawBandEdges(stream);
};

/** The old style: the characters themselves move down. */
export const slideDown: Motion = (stream, canvas) => {
  canvas.release(stream, stream.tail);
  stream.head++;
  canvas.claimAll(stream);
  canvas.drawAll(stream);
};
