/** What reads a language's classes could not answer. All that was learnt from it is void. */
export class BackendError extends Error {
  override readonly name = 'BackendError';
}
