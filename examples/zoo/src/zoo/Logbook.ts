import type { MethodInterceptor, MethodInvocation } from 'beanlens/runtime';

export class Logbook implements MethodInterceptor {
  invoke(call: MethodInvocation): unknown {
    const result = call.proceed();
    console.log(`${call.method}:`, result);
    return result;
  }
}
