import { AsyncLocalStorage } from 'node:async_hooks';
import type { PGlite, Transaction } from '@electric-sql/pglite';
import type { MethodInterceptor, MethodInvocation } from 'beanlens/runtime';

/** Runs each call that it advises in a transaction, which is rolled back if the call fails. */
export class Transactions implements MethodInterceptor {
  readonly #current = new AsyncLocalStorage<Transaction>();

  constructor(private readonly database: PGlite) {}

  get current(): Transaction {
    const transaction = this.#current.getStore();
    if (!transaction) throw new Error('No transaction is under way: the pointcut leaves this method out.');
    return transaction;
  }

  async invoke(call: MethodInvocation): Promise<unknown> {
    if (this.#current.getStore()) return call.proceed();
    return this.database.transaction(async (transaction) => this.#current.run(transaction, () => call.proceed()));
  }
}
