import { State } from '../../facets/ios.js';

/** `std::ios_base::failure`: a stream entered a state that its `exceptions()` mask names. */
export class IosFailure extends Error {
  override readonly name = 'IosFailure';

  constructor(
    message: string,
    /** The stream's state bits at the time. */
    readonly state: number = State.fail,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Thrown through an operation, whatever the `exceptions()` mask, by a buffer that will roll it back. */
export class Interruption extends Error {}
