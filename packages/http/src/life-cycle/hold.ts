/**
 * A reason to keep a request's scope open, such as a running handler or a body stream. Any object of this shape can be
 * passed to `Exchange.hold`, and later to `Exchange.release`.
 */
export interface Hold {
  /**
   * Whether the exchange drops the hold by itself, `graceMs` after the response is over. That is for work which may
   * never report its end, such as a stream. Otherwise the hold lasts until it is released, however long that takes.
   */
  readonly expires: boolean;
  /**
   * Called once the response has been sent or its connection is lost, so that the holder can stop its work. For a hold
   * that is taken after that, it is called at once.
   */
  onResponseOver?(): void;
}
