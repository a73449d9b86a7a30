import type { HandlerMethodName } from '../../markers.js';
import type { WebRequest } from '../http.js';
import { lookUpPath } from './url-patterns.js';

/** Chooses the method of a `MultiActionController` that handles a request. */
export interface MethodNameResolver {
  getHandlerMethodName(request: WebRequest): string | undefined;
  /** Whether the configuration gives this name. Any other is taken to be the visitor's choice, and vetted. */
  isConfigured?(name: string): boolean;
}

/** Maps URLs to methods. */
export class PropertiesMethodNameResolver implements MethodNameResolver {
  /** From URL patterns to the names of handler methods. */
  mappings: Record<string, HandlerMethodName> = {};

  getHandlerMethodName({ path }: WebRequest): string | undefined {
    return lookUpPath(Object.entries(this.mappings), path);
  }

  isConfigured(name: string): boolean {
    return Object.values(this.mappings).includes(name);
  }
}

/** Takes the method's name from a request parameter. */
export class ParameterMethodNameResolver implements MethodNameResolver {
  paramName = 'action';
  /** For a request without the parameter. */
  defaultMethodName?: HandlerMethodName;
  /** From values of the parameter to methods of another name. */
  logicalMappings: Record<string, HandlerMethodName> = {};

  getHandlerMethodName({ parameters }: WebRequest): string | undefined {
    const name = parameters.get(this.paramName);
    if (!name) return this.defaultMethodName;
    return Object.hasOwn(this.logicalMappings, name) ? this.logicalMappings[name] : name;
  }

  isConfigured(name: string): boolean {
    return name === this.defaultMethodName || Object.values(this.logicalMappings).includes(name);
  }
}

/** Makes the method's name from the path: `/a/b.html` is `a_b`. */
export class InternalPathMethodNameResolver implements MethodNameResolver {
  prefix = '';
  suffix = '';

  getHandlerMethodName({ path }: WebRequest): string {
    const extensionAt = path.lastIndexOf('.');
    const name = path.slice(1, extensionAt > path.lastIndexOf('/') ? extensionAt : undefined);
    return this.prefix + name.replaceAll('/', '_') + this.suffix;
  }
}
