import type { ApplicationContext } from './application-context.js';

/** Every singleton is complete. A parent's listeners hear its children's too, so compare `context`. */
export class ContextRefreshedEvent {
  readonly type = 'refreshed';

  constructor(readonly context: ApplicationContext) {}
}

/** The context is about to destroy its singletons. */
export class ContextClosedEvent {
  readonly type = 'closed';

  constructor(readonly context: ApplicationContext) {}
}
