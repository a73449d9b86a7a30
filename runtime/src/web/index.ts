export { FormController, SimpleFormController } from './controllers/form-controller.js';
export { MultiActionController } from './controllers/multi-action-controller.js';
export { ParameterizableViewController } from './controllers/view-controller.js';
export { createDispatcher, type Dispatcher, type DispatcherOptions } from './dispatcher.js';
export { SimpleMappingExceptionResolver } from './exception-resolver.js';
export type {
  Controller,
  HandlerExceptionResolver,
  HandlerExecutionChain,
  HandlerInterceptor,
  HandlerMapping,
  HandlerResult,
} from './handler.js';
export { HttpError, type NodeRequest, type RequestHead, type WebRequest, type WebResponse } from './http.js';
export * from './locale.js';
export * from './mapping/handler-mappings.js';
export * from './mapping/method-name-resolvers.js';
export * from './model-and-view.js';
export { AbstractView } from './views/abstract-view.js';
export { InternalResourceView } from './views/internal-resource-view.js';
export { RedirectView } from './views/redirect-view.js';
export type { BindStatus, TemplateHelpers } from './views/template-helpers.js';
export * from './views/view-resolvers.js';
